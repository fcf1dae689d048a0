package dev.tamis.cli;

/** The version of this build. */
final class Release {
    private Release() {}

    /** Three numbers and no qualifier, because modelling tools parse each part as an integer. */
    static String number() {
        String version = Release.class.getPackage().getImplementationVersion();
        return version == null ? "0.0.0" : version.replaceFirst("-.*", "");
    }

    static String banner() {
        return "tamis " + number();
    }
}
