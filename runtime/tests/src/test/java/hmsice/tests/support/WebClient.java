package hmsice.tests.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import hmsice.api.Json;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Plain HTTP to the product under test. It writes the request itself, so that a test can set any header. */
public record WebClient(URI address, Map<String, String> headers) {
    public record Answer(int status, String head, String body) {
        public JsonNode json() throws IOException {
            return Json.read(body.getBytes(UTF_8), JsonNode.class);
        }
    }

    public WebClient(URI address) {
        this(address, Map.of("Host", address.getAuthority()));
    }

    public WebClient with(String header, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(header, value);
        return new WebClient(address, more);
    }

    public WebClient withPassword(String account, String password) {
        return with(
                "Authorization",
                "Basic " + Base64.getEncoder().encodeToString((account + ":" + password).getBytes(UTF_8)));
    }

    /** With the cookie that a sign-in or a pairing set. */
    public WebClient withCookieOf(Answer answer) {
        Matcher cookie = Pattern.compile("Set-Cookie: ([\\w-]+=\\w+)").matcher(answer.head());
        assertThat(cookie.find()).as(answer.body()).isTrue();
        return with("Cookie", cookie.group(1));
    }

    public Answer get(String path) throws IOException {
        return send("GET", path, "");
    }

    public Answer post(String path, Object body) throws IOException {
        return send("POST", path, Json.string(body));
    }

    public Answer send(String method, String path, String body) throws IOException {
        try (Socket socket = open(method, path, body)) {
            String[] parts = new String(socket.getInputStream().readAllBytes(), UTF_8).split("\r\n\r\n", 2);
            return new Answer(Integer.parseInt(parts[0].substring(9, 12)), parts[0], parts[1]);
        }
    }

    /** Sends a request and leaves its answer unread. HTTP/1.0 keeps that answer free of chunks. */
    public Socket open(String method, String path, String body) throws IOException {
        Map<String, String> all = new HashMap<>(headers);
        all.putIfAbsent("Content-Length", String.valueOf(body.getBytes(UTF_8).length));
        StringBuilder request = new StringBuilder(method + " " + path + " HTTP/1.0\r\n");
        all.forEach((name, value) -> request.append(name + ": " + value + "\r\n"));
        Socket socket = new Socket(address.getHost(), address.getPort());
        socket.setSoTimeout((int) Product.PATIENCE.toMillis());
        socket.getOutputStream().write((request + "\r\n" + body).getBytes(UTF_8));
        return socket;
    }
}
