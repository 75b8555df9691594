package dev.dotpanel.display;

/**
 * A cell that shows a replacement, because its character has no glyph or all custom characters were in use.
 *
 * @param column the cell's column
 * @param row the cell's row
 * @param wanted the character that was asked for; empty if that was a {@code Glyph}
 */
public record Substitution(int column, int row, String wanted) {}
