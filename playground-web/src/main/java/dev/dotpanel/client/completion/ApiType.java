package dev.dotpanel.client.completion;

import java.util.List;

/** An exported type of the SDK. Types are known by their simple names, nested ones as Outer.Inner. */
public record ApiType(String name, String packageName, String doc, List<String> supers, List<Member> members) {
    /** A method, or a field. */
    public record Member(
            String name, boolean isMethod, boolean isStatic, String type, List<String> parameters, String doc) {}
}
