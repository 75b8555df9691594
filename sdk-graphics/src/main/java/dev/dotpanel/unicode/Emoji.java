package dev.dotpanel.unicode;

/** Which characters are emoji, and which of our few small signs is nearest to each of the commonest. */
public final class Emoji {
    /** Each line is a sign that we have drawn, and then the emoji that it stands for. */
    private static final String NEAREST = """
            ☺😀😁😃😄😊🙂😇😉😋😌😍😎😏😗😘😙😚😛😜😝🤗🤩🥰🥳🤪🤭🙃😺😸😻☻👨👩👧👦🧑👶
            😂🤣😆😅😹
            😐😑😶🤔🙄😬😕🤨😴🤷🤦
            😮😯😲😳😱😨😰🤯
            ☹🙁😞😟😔😢😭🥺😩😫😣😖😥😓😒😠😡🤬😤💔
            ♥💓💕💖💗💘💙💚💛💜💝💞🖤🤍🤎🧡❣♡💋
            ★⭐🌟✨💫☆🎉🎊💥
            ♪🎵🎶🎼🎤🎧🎸🎹🔊♫♬
            ☀🌞🌤🔆☼
            ☁⛅🌥🌫
            ☔🌧🌦☂
            ❄🌨☃⛄🥶
            ⚡🌩⛈🔌
            ☾🌙🌛🌜
            💧💦
            ✓✅☑🆗👌💯
            ✗❌❎✖🚫⛔
            ⚠🚨
            !❗❕‼
            ?❓❔
            +➕
            -➖
            👍👏🙌💪🙏👋
            ●🔴🟢🟡🟠🔵🟣🟤⚫⏺
            ○⚪⭕
            ■⬛🟥🟩🟨🟦⏹
            □⬜
            ◆🔶🔷🔸🔹💎♦
            ▶⏩⏭
            ◀⏪⏮
            ▲🔺🔼📈
            ▼🔻🔽📉
            ⌂🏠🏡
            ⏰⌚⏱⏲🕐🕒⌛⏳
            ✉📧📨📩💌📬💬
            ☎📞📱
            🔒🔐🔑
            🔋🪫
            🔔🛎
            ⚑🏁🚩🏳🏴🎌
            """;

    private Emoji() {}

    /** Whether a character is a picture that a zero-width joiner can join to another. */
    public static boolean isPicture(int codePoint) {
        return (codePoint >= 0x1F000 && codePoint <= 0x1FAFF) || (codePoint >= 0x2190 && codePoint <= 0x2BFF);
    }

    /** Whether a character is one of the letters that make a country's flag in pairs. */
    public static boolean isFlagLetter(int codePoint) {
        return codePoint >= 0x1F1E6 && codePoint <= 0x1F1FF;
    }

    /** The sign to show in place of an emoji, or -1. */
    public static int nearest(int codePoint) {
        if (isFlagLetter(codePoint)) {
            return '⚑';
        }
        int at = codePoint == '‼' || isPicture(codePoint) ? NEAREST.indexOf(codePoint) : -1;
        int line = NEAREST.lastIndexOf('\n', at) + 1;
        return at > line ? NEAREST.codePointAt(line) : -1;
    }
}
