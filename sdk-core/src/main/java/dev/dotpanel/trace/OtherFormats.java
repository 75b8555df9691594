package dev.dotpanel.trace;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;

/** Analysers' own formats, which are not read but are named, with the way to a format that is. */
final class OtherFormats {
    private static final String LOGIC_2 =
            "in Logic 2, choose File > Export Raw Data (Export Data in older versions), with CSV as the format, and replay digital.csv";
    private static final int ENTRY_NAME = 30;

    private OtherFormats() {}

    /** Throws if a file that begins this way is one of them. An archive is judged by its first entry. */
    static void refuse(byte[] head) throws IOException {
        String start = new String(head, 0, Math.min(head.length, 300), ISO_8859_1);
        if (start.startsWith("<SALEAE>")) {
            throw new IOException("this is Saleae's binary export of one channel; " + LOGIC_2);
        } else if (start.startsWith("\u007F") && start.contains("Data save")) {
            throw new IOException(
                    "this is a Saleae Logic 1 session (.logicdata); in Logic, choose Options > Export Data, with CSV or VCD as the format");
        } else if (start.startsWith("PK") && start.length() > ENTRY_NAME) {
            refuseEntry(start.substring(ENTRY_NAME, Math.min(start.length(), ENTRY_NAME + start.charAt(26))));
        }
    }

    /** Throws if a zip archive with an entry of this name is one of them. */
    static void refuseEntry(String name) throws IOException {
        if (name.equals("meta.json")
                || (name.endsWith(".bin") && (name.startsWith("digital-") || name.startsWith("analog-")))) {
            throw new IOException("this is a Saleae Logic 2 session (.sal); " + LOGIC_2);
        } else if (name.equals("header") || name.startsWith("L-0/")) {
            throw new IOException(
                    "this is a DSView session (.dsl); in DSView, choose File > Export, with CSV or VCD as the format");
        }
    }
}
