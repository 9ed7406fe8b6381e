package org.hexswarm.autonomous;

import java.lang.reflect.Proxy;
import java.util.Map;

/** Real parts, with some of their answers changed. */
final class Proxies {
    private Proxies() {}

    /** Not a mock, which would keep every one of a run's many calls. */
    static <T> T replacing(Class<T> type, T real, Map<String, Object> answers) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, arguments) -> answers.containsKey(method.getName())
                        ? answers.get(method.getName())
                        : method.invoke(real, arguments)));
    }
}
