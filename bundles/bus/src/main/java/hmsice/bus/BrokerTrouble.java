package hmsice.bus;

import hmsice.api.Text;
import hmsice.api.cli.Output;
import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.security.cert.CertificateException;
import java.security.cert.CertificateExpiredException;
import java.security.cert.CertificateNotYetValidException;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.paho.client.mqttv3.MqttException;

/** Why the ship's broker cannot be used, and what to do about it. */
final class BrokerTrouble extends Exception {
    private static final long serialVersionUID = 1L;
    private static final Text UNREACHABLE = new Text(
            "The broker %s cannot be reached (%s); check that it runs, the network, and bus.broker.url.",
            "无法连接消息代理 %s（%s）；请检查其是否运行、网络及 bus.broker.url。");
    private static final Text LOGIN = new Text(
            "The broker %s refuses the login; check bus.broker.username and password_file.",
            "消息代理 %s 拒绝登录；请检查 bus.broker.username 和 password_file。");
    private static final Text UNTRUSTED = new Text(
            "The certificate of the broker %s is not trusted; name the authority that signed it in bus.broker.ca_file.",
            "消息代理 %s 的证书不受信任；请在 bus.broker.ca_file 中指定其签发机构。");
    private static final Text OUT_OF_DATE = new Text(
            "The certificate of the broker %s has expired or is not yet valid; check it, and this computer's clock.",
            "消息代理 %s 的证书已过期或尚未生效；请检查证书和本机时钟。");
    private static final Text OTHER_HOST = new Text(
            "The certificate of the broker %s is for another host; write a name that it lists in bus.broker.url.",
            "消息代理 %s 的证书属于其他主机；请在 bus.broker.url 中使用证书列出的名称。");
    private static final Text TLS_ENDED = new Text(
            "The broker %s ended the connection (%s); check that this port uses TLS, and whether it wants a client"
                    + " certificate that it trusts.",
            "消息代理 %s 中断了连接（%s）；请确认该端口使用 TLS，以及是否需要受信任的客户端证书。");
    private static final Text PLAIN_ENDED = new Text(
            "The broker %s ended the connection (%s); check the port, and use mqtts:// if it wants TLS.",
            "消息代理 %s 中断了连接（%s）；请检查端口，如需 TLS 请使用 mqtts://。");
    private static final Text NO_SUBSCRIPTION = new Text(
            "The broker %s does not let this login subscribe to %s; allow that in its ACL.",
            "消息代理 %s 不允许此账号订阅 %s；请在其 ACL 中放行。");
    private static final Text NO_ECHO = new Text(
            "The broker %s does not let this login both publish and read %s; allow readwrite on %s in its ACL.",
            "消息代理 %s 不允许此账号发布并读取 %s；请在其 ACL 中对 %s 放行读写。");
    private static final Text LOST = new Text(
            "The connection to the broker %s broke; check that it runs, and the network.",
            "与消息代理 %s 的连接中断；请检查其是否运行及网络。");

    private final transient Text reason;
    private final boolean refused;

    private BrokerTrouble(Text reason, boolean refused) {
        super(reason.en());
        this.reason = reason;
        this.refused = refused;
    }

    static BrokerTrouble of(ShipBroker broker, MqttException failure) {
        List<Throwable> causes = Stream.iterate((Throwable) failure, Objects::nonNull, Throwable::getCause)
                .toList();
        Throwable last = causes.get(causes.size() - 1);
        String detail = Output.printable(Objects.requireNonNullElse(last.getMessage(), "it hung up"));
        Predicate<Class<?>> from = type -> causes.stream().anyMatch(type::isInstance);
        int code = failure.getReasonCode();
        if (code == MqttException.REASON_CODE_FAILED_AUTHENTICATION
                || code == MqttException.REASON_CODE_NOT_AUTHORIZED) {
            return new BrokerTrouble(LOGIN.with(broker.url()), true);
        }
        if (from.test(CertificateExpiredException.class) || from.test(CertificateNotYetValidException.class)) {
            return new BrokerTrouble(OUT_OF_DATE.with(broker.url()), true);
        }
        if (from.test(CertificateException.class)) {
            // Java's check of the host name alone throws this very class, with no cause.
            Text why = last.getClass() == CertificateException.class ? OTHER_HOST : UNTRUSTED;
            return new BrokerTrouble(why.with(broker.url()), true);
        }
        if (from.test(UnknownHostException.class)) {
            return new BrokerTrouble(UNREACHABLE.with(broker.url(), "unknown host"), false);
        }
        if (code == MqttException.REASON_CODE_CLIENT_TIMEOUT || from.test(SocketTimeoutException.class)) {
            return new BrokerTrouble(UNREACHABLE.with(broker.url(), "no answer"), false);
        }
        if (from.test(ConnectException.class)
                || from.test(NoRouteToHostException.class)
                || detail.contains("unreachable")) {
            return new BrokerTrouble(UNREACHABLE.with(broker.url(), detail), false);
        }
        return new BrokerTrouble((broker.tls() == null ? PLAIN_ENDED : TLS_ENDED).with(broker.url(), detail), false);
    }

    static BrokerTrouble of(BadFile file) {
        return new BrokerTrouble(Text.untranslated(file.getMessage() + "."), true);
    }

    static BrokerTrouble noSubscription(ShipBroker broker, String filter) {
        return new BrokerTrouble(NO_SUBSCRIPTION.with(broker.url(), filter), true);
    }

    /** MQTT 3.1.1 has no way to refuse a message, and Mosquitto grants subscriptions that it then starves. */
    static BrokerTrouble noEcho(ShipBroker broker, String topic, String needed) {
        return new BrokerTrouble(NO_ECHO.with(broker.url(), topic, needed), true);
    }

    static BrokerTrouble lost(ShipBroker broker) {
        return new BrokerTrouble(LOST.with(broker.url()), false);
    }

    Text reason() {
        return reason;
    }

    /** Whether it takes a person to mend. */
    boolean refused() {
        return refused;
    }
}
