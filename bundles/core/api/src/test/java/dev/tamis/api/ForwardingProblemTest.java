package dev.tamis.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ForwardingProblemTest {
    /** These work through the problem's other methods. Forwarded, they would pass over what a subclass overrides. */
    private static final Set<String> DERIVED = Set.of("variables", "constraints", "startingAt");

    static Stream<Method> methods() {
        return Arrays.stream(Problem.class.getMethods())
                .filter(method -> !Modifier.isStatic(method.getModifiers()) && !DERIVED.contains(method.getName()));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void everyMethodReachesTheOriginal(Method method) throws ReflectiveOperationException {
        Object[] arguments = Arrays.stream(method.getParameterTypes())
                .map(type -> type == int.class ? (Object) 7 : null)
                .toArray();
        for (boolean answer : new boolean[] {false, true}) {
            Object expected = method.getReturnType() == boolean.class ? (Object) answer : null;
            List<String> calls = new ArrayList<>();
            InvocationHandler recorder = (proxy, called, given) -> {
                calls.add(called + Arrays.toString(given == null ? new Object[0] : given));
                return expected;
            };
            Problem original = (Problem)
                    Proxy.newProxyInstance(Problem.class.getClassLoader(), new Class<?>[] {Problem.class}, recorder);

            assertThat(method.invoke(new ForwardingProblem(original) {}, arguments))
                    .isEqualTo(expected);
            assertThat(calls).containsExactly(method + Arrays.toString(arguments));
        }
    }
}
