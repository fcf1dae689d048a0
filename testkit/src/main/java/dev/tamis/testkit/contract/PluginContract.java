package dev.tamis.testkit.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tamis.spi.Option;
import dev.tamis.spi.Plugin;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/**
 * What a component of any role promises.
 *
 * @param <C> the role's service interface
 */
public abstract class PluginContract<C extends Plugin> {
    /** The component under test. */
    protected abstract C component();

    @Test
    void describesItselfInOneLine() {
        assertThat(component().description()).isNotBlank().hasLineCount(1);
    }

    @Test
    void declaresOptionsThatAProfileCanSet() {
        List<Option<?>> options = component().options();
        assertThat(options.stream().map(Option::name)).doesNotHaveDuplicates();
        for (Option<?> option : options) {
            assertThat(option.name()).as("an option's name").matches("[^\\s=:#]+");
            assertThat(option.help()).as("the help of %s", option.name()).isNotBlank();
            assertThat(option.parse(option.defaultText()))
                    .as("the default of %s, within its range", option.name())
                    .isEqualTo(Optional.of(option.defaultValue()));
        }
    }
}
