package dev.dotpanel.client.search;

/** The text under one heading of the docs. */
record Section(String page, String heading, String url, String text) {}
