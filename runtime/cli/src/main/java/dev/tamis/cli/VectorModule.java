package dev.tamis.cli;

/**
 * Adds the Vector API to the running JVM. {@code --add-modules} would do the same, but it prints a warning that no
 * option silences. The JDK's own way to load a module late defines it to the boot loader, which the JIT requires
 * before it honours the module's inlining hints. The jar's manifest opens that way to us.
 */
final class VectorModule {
    /** The name of the module and of its one package. */
    static final String NAME = "jdk.incubator.vector";

    private VectorModule() {}

    /** Only the optimising compiler makes vector code fast, and HotSpot names itself so when that one is off. */
    static boolean canBeCompiled() {
        return !System.getProperty("java.vm.info", "").contains("emulated-client");
    }

    /** Tells whether the module was added, which it is not when the JVM began with it or has none. */
    static boolean load() {
        if (ModuleLayer.boot().findModule(NAME).isPresent()) {
            return false;
        }
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, NAME);
            return true;
        } catch (ReflectiveOperationException unavailable) {
            // The vector kernels are optional: without the module, the plain ones run.
            return false;
        }
    }
}
