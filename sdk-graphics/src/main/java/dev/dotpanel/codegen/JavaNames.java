package dev.dotpanel.codegen;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Makes Java names from the names of files. */
public final class JavaNames {
    /** The keywords, and the names that a generated sketch uses for something else. */
    private static final String TAKEN = " abstract assert boolean break byte case catch char class const continue"
            + " default do double else enum extends false final finally float for goto if implements import"
            + " instanceof int interface long native new null package permits private protected public record return"
            + " sealed short static strictfp super switch synchronized this throw throws transient true try var void"
            + " volatile while yield _ dev java Bitmap Font GraphicDisplay Integer List Modules String ";

    private JavaNames() {}

    /** A class's name: {@code my-logo.png} and the kind {@code Image} give {@code MyLogoImage}. */
    public static String type(String fileName, String kind) {
        var name = new StringBuilder();
        for (String word : words(fileName)) {
            name.append(Character.toUpperCase(word.charAt(0))).append(word, 1, word.length());
        }
        String whole = name.length() > 0 && isDigit(name.charAt(0)) ? kind + name : name + kind;
        return isUsable(whole) ? whole : "My" + whole;
    }

    /** A constant's name: {@code my-logo.png} gives {@code MY_LOGO}. The kind leads if a letter does not. */
    static String constant(String fileName, String kind) {
        List<String> words = words(fileName);
        if (words.isEmpty() || isDigit(words.get(0).charAt(0))) {
            words.add(0, kind);
        }
        return String.join("_", words).toUpperCase(Locale.ROOT);
    }

    static boolean isUsable(String className) {
        for (int i = 0; i < className.length(); i++) {
            char c = className.charAt(i);
            if (!isLetter(c) && c != '_' && (i == 0 || !isDigit(c))) {
                return false;
            }
        }
        return !className.isEmpty() && !TAKEN.contains(" " + className + " ");
    }

    private static List<String> words(String fileName) {
        var words = new ArrayList<String>();
        int end = fileName.indexOf('.') > 0 ? fileName.indexOf('.') : fileName.length();
        for (int start = 0, at = 0; at <= end; at++) {
            if (at == end || !(isLetter(fileName.charAt(at)) || isDigit(fileName.charAt(at)))) {
                if (at > start) {
                    words.add(fileName.substring(start, at));
                }
                start = at + 1;
            }
        }
        return words;
    }

    private static boolean isLetter(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
