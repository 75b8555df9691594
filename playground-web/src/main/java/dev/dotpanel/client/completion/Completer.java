package dev.dotpanel.client.completion;

import dev.dotpanel.client.completion.ApiType.Member;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Suggests the SDK's types and the file's own words, or after a dot the members of what stands before it. It follows declarations, {@code var},
 * chained calls and lambda parameters by looking back from the cursor, so the rest of the file need not compile.
 */
public final class Completer {
    private record Receiver(ApiType type, boolean isStatic) {}

    private final Map<String, ApiType> types = new LinkedHashMap<>();

    public Completer(List<ApiType> api) {
        for (ApiType type : api) {
            types.put(type.name(), type);
        }
    }

    /** Everything that fits where the text ends; the editor filters by the word being typed. */
    public List<Suggestion> suggest(String beforeCursor) {
        String text = withoutLastWord(beforeCursor);
        var tokens = new Tokens(text);
        var suggestions = new ArrayList<Suggestion>();
        if (tokens.endsInText()) {
            return suggestions;
        }
        if (!tokens.is(tokens.size() - 1, ".")) {
            return names(tokens, text, beforeCursor.substring(text.length()));
        }
        Receiver receiver = resolve(tokens, tokens.size() - 2);
        if (receiver != null) {
            var seen = new HashSet<String>();
            List<Member> members = members(receiver.type());
            for (Member member : members) {
                Suggestion suggestion = suggestion(member, members);
                if (member.isStatic() == receiver.isStatic() && seen.add(suggestion.caption())) {
                    suggestions.add(suggestion);
                }
            }
        }
        return suggestions;
    }

    /** A word that starts small is no type, and a number is nothing to complete. */
    private List<Suggestion> names(Tokens tokens, String text, String typed) {
        var names = new ArrayList<Suggestion>();
        if (typed.isEmpty() || Character.isUpperCase(typed.charAt(0))) {
            for (ApiType type : types.values()) {
                names.add(Suggestion.word(type.name(), type.packageName(), type.doc(), importFor(type, text)));
            }
        }
        var seen = new HashSet<>(types.keySet());
        for (int i = 0; !typed.isEmpty() && i < tokens.size(); i++) {
            String word = tokens.at(i);
            if (word.startsWith(typed)
                    && Character.isLetter(word.charAt(0))
                    && !tokens.is(i - 1, ".")
                    && seen.add(word)) {
                names.add(Suggestion.word(word, "", "", ""));
            }
        }
        return names;
    }

    private static String withoutLastWord(String text) {
        int end = text.length();
        while (end > 0 && Tokens.isWordPart(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(0, end);
    }

    /** The type of the expression whose last token this is. */
    private @Nullable Receiver resolve(Tokens tokens, int last) {
        int name = tokens.is(last, ")") ? tokens.openBefore(last) - 1 : last;
        if (tokens.is(name - 1, ".")) {
            Receiver owner = resolve(tokens, name - 2);
            if (owner == null) {
                return null;
            }
            for (Member member : members(owner.type())) {
                if (member.name().equals(tokens.at(name))) {
                    return instanceOf(member.type());
                }
            }
            ApiType nested = types.get(owner.type().name() + "." + tokens.at(name));
            return nested == null ? null : new Receiver(nested, true);
        }
        ApiType type = types.get(tokens.at(name));
        if (type != null) {
            return new Receiver(type, !tokens.is(name - 1, "new"));
        }
        return name == last ? variable(tokens, name) : null;
    }

    private @Nullable Receiver variable(Tokens tokens, int use) {
        for (int i = use - 1; i >= 0; i--) {
            if (!tokens.is(i, tokens.at(use))) {
                continue;
            }
            if (tokens.is(i + 1, "->")) {
                return lambdaParameter(tokens, i);
            }
            if (tokens.is(i - 1, "var") && tokens.is(i + 1, "=")) {
                int end = tokens.endOfExpression(i + 2);
                return end < use ? resolve(tokens, end) : null;
            }
            if (types.containsKey(tokens.at(i - 1))) {
                return instanceOf(tokens.at(i - 1));
            }
        }
        return null;
    }

    /** The T of the Consumer&lt;T&gt; that the surrounding call takes. */
    private @Nullable Receiver lambdaParameter(Tokens tokens, int parameter) {
        int method = tokens.openBefore(parameter) - 1;
        Receiver owner = tokens.is(method - 1, ".") ? resolve(tokens, method - 2) : null;
        for (Member member : owner == null ? List.<Member>of() : members(owner.type())) {
            for (String declared : member.parameters()) {
                int close = declared.indexOf('>');
                if (member.name().equals(tokens.at(method)) && close > 0) {
                    int start = Math.max(declared.lastIndexOf('<', close), declared.lastIndexOf(' ', close));
                    return instanceOf(declared.substring(start + 1, close));
                }
            }
        }
        return null;
    }

    private @Nullable Receiver instanceOf(String typeName) {
        ApiType type = types.get(erased(typeName));
        return type == null ? null : new Receiver(type, false);
    }

    private List<Member> members(ApiType type) {
        var members = new ArrayList<>(type.members());
        for (String name : type.supers()) {
            ApiType parent = types.get(erased(name));
            if (parent != null) {
                members.addAll(members(parent));
            }
        }
        return members;
    }

    private static String erased(String type) {
        return type.indexOf('<') < 0 ? type : type.substring(0, type.indexOf('<'));
    }

    private static Suggestion suggestion(Member member, List<Member> siblings) {
        if (!member.isMethod()) {
            return Suggestion.word(member.name(), member.type(), member.doc(), "");
        }
        var names = new ArrayList<String>();
        var stops = new ArrayList<String>();
        for (String parameter : member.parameters()) {
            String name = parameter.substring(parameter.lastIndexOf(' ') + 1);
            names.add(name);
            stops.add("${" + names.size() + ":" + name + "}");
        }
        String doc = member.doc();
        int overload = 0;
        for (Member other : siblings) {
            if (other.name().equals(member.name())) {
                overload += other.parameters().size() < names.size() ? 1 : 0;
                // A method that overrides another has no words of its own.
                doc = doc.isEmpty() && other.parameters().equals(member.parameters()) ? other.doc() : doc;
            }
        }
        String signature = member.type() + " " + call(member, member.parameters());
        return new Suggestion(call(member, names), call(member, stops), member.type(), signature, doc, overload, "");
    }

    private static String call(Member member, List<String> arguments) {
        return member.name() + "(" + String.join(", ", arguments) + ")";
    }

    private static String importFor(ApiType type, String source) {
        int dot = type.name().indexOf('.');
        String start = "import " + type.packageName() + ".";
        String line = start + (dot < 0 ? type.name() : type.name().substring(0, dot)) + ";";
        return source.contains(line) || source.contains(start + "*;") ? "" : line;
    }
}
