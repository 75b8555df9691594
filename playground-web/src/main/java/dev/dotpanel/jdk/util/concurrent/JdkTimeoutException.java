package dev.dotpanel.jdk.util.concurrent;

class JdkTimeoutException extends Exception {
    private static final long serialVersionUID = 1;

    public JdkTimeoutException() {}

    public JdkTimeoutException(String message) {
        super(message);
    }
}
