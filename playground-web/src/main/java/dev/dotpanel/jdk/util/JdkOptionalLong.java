package dev.dotpanel.jdk.util;

import java.util.OptionalLong;

final class JdkOptionalLong {
    private JdkOptionalLong() {}

    @Override
    public String toString() {
        var self = (OptionalLong) (Object) this;
        return self.isPresent() ? "OptionalLong[" + self.getAsLong() + "]" : "OptionalLong.empty";
    }
}
