package dev.dotpanel.jdk.io;

final class JdkPrintStream {
    private JdkPrintStream() {}

    native void print(String text);

    native void println(String text);

    native void write(byte[] bytes, int offset, int length);

    public void print(boolean truth) {
        print(String.valueOf(truth));
    }

    public void print(float number) {
        print(String.valueOf(number));
    }

    public void println(char[] text) {
        println(new String(text));
    }

    public void writeBytes(byte[] bytes) {
        write(bytes, 0, bytes.length);
    }
}
