package dev.potluck.importing;

import io.netty.handler.ipfilter.IpFilterRuleType;
import io.netty.handler.ipfilter.IpSubnetFilterRule;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** How names become addresses, and which of those a link may lead to. */
public record Network(Resolver resolver, Predicate<InetSocketAddress> reachable) {
    /** The system's resolver, and only the web ports of public addresses. */
    public static final Network PUBLIC =
            new Network(host -> List.of(InetAddress.getAllByName(host)), Network::isPublic);

    private static final Set<Integer> WEB_PORTS = Set.of(80, 443);
    private static final IpSubnetFilterRule GLOBAL_IPV6 = range("2000::/3");

    /** Private, shared, loopback, link-local, documentation, multicast and reserved ranges, and tunnels to IPv4. */
    private static final List<IpSubnetFilterRule> SPECIAL = Stream.of(
                    "0.0.0.0/8",
                    "10.0.0.0/8",
                    "100.64.0.0/10",
                    "127.0.0.0/8",
                    "169.254.0.0/16",
                    "172.16.0.0/12",
                    "192.0.0.0/24",
                    "192.0.2.0/24",
                    "192.88.99.0/24",
                    "192.168.0.0/16",
                    "198.18.0.0/15",
                    "198.51.100.0/24",
                    "203.0.113.0/24",
                    "224.0.0.0/3",
                    "2001::/23",
                    "2001:db8::/32",
                    "2002::/16",
                    "3fff::/20")
            .map(Network::range)
            .toList();

    /** May block. */
    @FunctionalInterface
    public interface Resolver {
        List<InetAddress> resolve(String host) throws UnknownHostException;
    }

    static boolean isPublic(InetSocketAddress target) {
        return WEB_PORTS.contains(target.getPort())
                && (target.getAddress() instanceof Inet4Address || GLOBAL_IPV6.matches(target))
                && SPECIAL.stream().noneMatch(range -> range.matches(target));
    }

    private static IpSubnetFilterRule range(String cidr) {
        return new IpSubnetFilterRule(cidr, IpFilterRuleType.REJECT);
    }
}
