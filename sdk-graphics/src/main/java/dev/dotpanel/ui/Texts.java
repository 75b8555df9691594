package dev.dotpanel.ui;

/** Texts that the user spells from an alphabet. The program and the settings file may use any characters. */
record Texts(String alphabet, int maxLength) implements Values<String> {
    static final String ASCII =
            "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789 .-_@!?#$%&*+,/:;=\"'()<>[]{}\\^`|~";

    Texts {
        if (alphabet.isEmpty() || maxLength < 1) {
            throw new IllegalArgumentException(
                    "A text needs an alphabet and a length of at least 1, not \"" + alphabet + "\" and " + maxLength);
        }
    }

    static int length(CharSequence text) {
        return Character.codePointCount(text, 0, text.length());
    }

    @Override
    public String nearest(String value) {
        if (length(value) > maxLength) {
            throw new IllegalArgumentException(
                    "This text can have at most " + maxLength + " characters, not " + length(value));
        }
        return value;
    }

    @Override
    public String text(String value) {
        return value;
    }

    @Override
    public String decode(String text) {
        if (length(text) > maxLength) {
            throw new IllegalArgumentException("a text of at most " + maxLength + " characters");
        }
        return text;
    }

    @Override
    public ValueEditor<String> editor(Setting<String> setting) {
        return new TextEditor(this, setting);
    }
}
