package dev.dotpanel.jdk.util.concurrent;

class JdkRejectedExecutionException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public JdkRejectedExecutionException() {}

    public JdkRejectedExecutionException(String message) {
        super(message);
    }
}
