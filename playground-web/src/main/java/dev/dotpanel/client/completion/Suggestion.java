package dev.dotpanel.client.completion;

/**
 * One row of the completion list.
 *
 * @param snippet what to insert, in Ace's snippet syntax
 * @param signature a method with its types, or empty
 * @param overload how many methods of this name with fewer parameters there are
 * @param missingImport the import line that the file needs for it, or empty
 */
public record Suggestion(
        String caption,
        String snippet,
        String detail,
        String signature,
        String doc,
        int overload,
        String missingImport) {
    static Suggestion word(String word, String detail, String doc, String missingImport) {
        return new Suggestion(word, word, detail, "", doc, 0, missingImport);
    }
}
