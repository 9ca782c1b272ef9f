package hmsice.bridge.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import hmsice.api.BadInputException;
import hmsice.api.Text;
import hmsice.api.web.Reply;
import hmsice.bridge.Refusal;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** One request and its response, in the terms that the bridge needs. */
record Exchange(HttpServletRequest request, HttpServletResponse response) {
    private static final int BODIES_IN_HEAP = 12;
    private static final Text TOO_LARGE =
            new Text("That is too large: the limit here is %,d bytes.", "内容过大：此处上限为 %,d 字节。");

    /** The path's levels, decoded. */
    List<String> levels() {
        return Endpoint.levels(request.getRequestURI()).stream()
                .map(level -> decoded(level.replace("+", "%2B")))
                .toList();
    }

    /** Read here because the servlet's own parameters would also consume a body that is labelled as a form. */
    Map<String, String> query() {
        Map<String, String> values = new HashMap<>();
        for (String pair :
                Objects.requireNonNullElse(request.getQueryString(), "").split("&", -1)) {
            String[] sides = pair.split("=", 2);
            values.putIfAbsent(decoded(sides[0]), sides.length == 2 ? decoded(sides[1]) : "");
        }
        return values;
    }

    Optional<String> header(String name) {
        return Optional.ofNullable(request.getHeader(name));
    }

    String address() {
        return request.getRemoteAddr();
    }

    /** Whether it comes from this machine, and not from someone else through a proxy that runs here. */
    boolean local() throws IOException {
        return InetAddress.getByName(address()).isLoopbackAddress()
                && Stream.of("Forwarded", "X-Forwarded-For", "X-Real-IP", "Via")
                        .allMatch(name -> header(name).isEmpty());
    }

    /** A body is held whole, and twice while it is read, so no route may take more than a small share of the heap. */
    byte[] body(int routeMaxBytes) throws IOException {
        int maxBytes = (int) Math.min(routeMaxBytes, Runtime.getRuntime().maxMemory() / BODIES_IN_HEAP);
        if (request.getContentLengthLong() <= maxBytes) {
            InputStream in = request.getInputStream();
            byte[] body = in.readNBytes(maxBytes);
            if (in.read() < 0) {
                return body;
            }
        }
        throw new Refusal(413, TOO_LARGE.with(maxBytes));
    }

    Optional<String> cookie(String name) {
        return Arrays.stream(Objects.requireNonNullElse(request.getCookies(), new Cookie[0]))
                .filter(cookie -> cookie.getName().equals(name))
                .map(Cookie::getValue)
                .findFirst();
    }

    /** A life of zero removes it. */
    void setCookie(String name, String value, Duration life) {
        Cookie cookie = new Cookie(name, value);
        cookie.setPath("/");
        cookie.setMaxAge(Math.toIntExact(life.toSeconds()));
        cookie.setHttpOnly(true);
        cookie.setSecure(request.isSecure());
        cookie.setAttribute("SameSite", "Strict");
        response.addCookie(cookie);
    }

    void send(Reply reply) throws IOException {
        response.setStatus(reply.status());
        response.setContentType(reply.contentType());
        String fileName = reply.fileName();
        if (fileName != null) {
            response.setHeader(
                    "Content-Disposition",
                    "attachment; filename*=UTF-8''"
                            + URLEncoder.encode(fileName, UTF_8)
                                    .replace("+", "%20")
                                    .replace("*", "%2A"));
        }
        response.setContentLength(reply.body().length);
        response.getOutputStream().write(reply.body());
    }

    private static String decoded(String text) {
        try {
            return URLDecoder.decode(text, UTF_8);
        } catch (IllegalArgumentException e) {
            throw new BadInputException("The address has a % that is not followed by two hexadecimal digits.", e);
        }
    }
}
