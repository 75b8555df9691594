package dev.dotpanel.client.family;

/** A rectangle of dots. */
public record Area(int x, int y, int width, int height) {}
