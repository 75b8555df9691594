package dev.dotpanel.assetfile;

import java.io.IOException;

/** Says that a file is of another kind altogether, rather than damaged, so that another reader can be tried. */
public final class UnknownFormatException extends IOException {
    private static final long serialVersionUID = 1;

    public UnknownFormatException(String message) {
        super(message);
    }
}
