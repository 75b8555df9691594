package dev.dotpanel.jdk.lang;

final class JdkIllegalThreadStateException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;
}
