package dev.dotpanel.trace.script;

import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.catalog.Modules;
import java.util.List;

/** A script that is ready to run, with the bytes of a datasheet's worked example. */
public record ScriptExample(String title, LcdModule module, String source) {
    /** Each of the manual's examples as corrected and then as printed, and one for each other kind of bus. */
    public static List<ScriptExample> all() {
        return List.of(
                twoLines("Two lines", "# The manual leaves out the 4F.", "4D 4F 44"),
                twoLines("Two lines, as printed", "# A 4F is missing after the 4D.", "4D 44"),
                fourLines("Two controllers", "# The manual has 45 for this 54.", "54"),
                fourLines("Two controllers, as printed", "# The first 45 should be 54.", "45"),
                splitLine("A split line", "# The manual has 38 06 0C 01 here.", "4C 31 36 37 31 20 4C 43"),
                splitLine("A split line, as printed", "# These are instructions, sent as text.", "38 06 0C 01"),
                new ScriptExample("A custom glyph", Modules.L1672, """
                        cmd 38 38 06 0C 01
                        cmd 40                        # CG RAM, glyph 0
                        data 11 0A 1F 04 1F 04 04 00  # a yen sign, a row at a time
                        cmd 80                        # back to DD RAM
                        data 00 " is ours"
                        cmd C0
                        data 5C " is the ROM's"
                        """),
                new ScriptExample("Four data wires", Modules.L2034, """
                        wait 15 ms
                        nibble 3 3 3 2   # reaches 4-bit mode from any state
                        cmd 28 08 01 06 0C
                        "Each byte is now"
                        cmd C0
                        "two pulses of E."
                        """),
                new ScriptExample("A graphic module", Modules.G1216, """
                        reset
                        select all
                        cmd 3F C0 40     # on, start line 0, column 0
                        # RAM holds junk at power-on. The column wraps by itself.
                        cmd B8  data 00*64
                        cmd B9  data 00*64
                        cmd BA  data 00*64
                        cmd BB  data 00*64
                        cmd BC  data 00*64
                        cmd BD  data 00*64
                        cmd BE  data 00*64
                        cmd BF  data 00*64

                        select left
                        cmd BB 76        # page 3, column 54
                        data 7F 08 08 08 7F
                        select right
                        cmd BB 42
                        data 44 7D 40
                        """),
                new ScriptExample("Too fast after Clear", Modules.L1672, """
                        cmd 38 38 06 0C
                        wait 1 ms
                        autowait off     # from here on, only the waits written
                        cmd 01
                        wait 1 ms        # Clear takes 1.52 ms
                        "Lost "
                        autowait on
                        "Kept"
                        """));
    }

    private static ScriptExample twoLines(String title, String remark, String middle) {
        return new ScriptExample(title, Modules.L1672, """
                cmd 38 38 06 0E 01 80
                data 54 48 49 53 20 49 53 20 53 45 49 4B 4F
                cmd C0
                """ + remark + "\ndata 4C 43 44 20 " + middle + " 55 4C 45\n");
    }

    private static ScriptExample fourLines(String title, String remark, String first) {
        return new ScriptExample(
                title,
                Modules.L4044,
                """
                E1: cmd 38 38 06 0E 01 80
                E2: cmd 38 06 0C 01
                E1: data 4F 4E 45
                    cmd C0
                    data 54 57 4F
                    cmd 0C
                E2: cmd 0E 80
                """ + "    " + remark + "\n    data " + first + " 48 52 45 45\n    cmd C0\n    data 46 4F 55 52\n");
    }

    private static ScriptExample splitLine(String title, String remark, String left) {
        return new ScriptExample(
                title,
                Modules.L1671,
                "cmd 38 38 06 0E 01 80\n" + remark + "\ndata " + left
                        + "\ncmd C0   # the ninth cell is the start of line 2\ndata 44 20 4D 4F 44 55 4C 45\n");
    }
}
