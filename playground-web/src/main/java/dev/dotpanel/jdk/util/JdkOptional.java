package dev.dotpanel.jdk.util;

import java.util.Optional;

final class JdkOptional {
    private JdkOptional() {}

    @Override
    public String toString() {
        var self = (Optional<?>) (Object) this;
        return self.isPresent() ? "Optional[" + self.get() + "]" : "Optional.empty";
    }
}
