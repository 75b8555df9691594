package dev.dotpanel.client.completion;

/**
 * One row of the completion list.
 *
 * @param snippet what to insert, in Ace's snippet syntax
 * @param missingImport the import line that the file needs for it, or empty
 */
public record Suggestion(String caption, String snippet, String detail, String doc, String missingImport) {}
