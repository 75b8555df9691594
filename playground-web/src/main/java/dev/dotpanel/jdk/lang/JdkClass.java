package dev.dotpanel.jdk.lang;

final class JdkClass {
    private JdkClass() {}

    /** A JVM skips assert statements unless it is started with -ea. */
    public boolean desiredAssertionStatus() {
        return false;
    }
}
