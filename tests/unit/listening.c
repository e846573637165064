/* Listening on a machine with no IPv6, or whose name service is down. The two calls that tell of
 * those are replaced here. */
#include "address.h"
#include "check.h"

#include <errno.h>
#include <string.h>
#include <sys/syscall.h>
#include <unistd.h>

/* NOLINTBEGIN(readability-inconsistent-declaration-parameter-name): glibc's names are reserved */
int socket(int family, int type, int protocol)
{
    errno = EAFNOSUPPORT;
    return family == AF_INET6 ? -1 : (int)syscall(SYS_socket, family, type, protocol);
}

int getaddrinfo(const char *host, const char *port, const struct addrinfo *hints,
                struct addrinfo **found)
{
    (void)hints;
    static struct sockaddr_storage address;
    static struct addrinfo answer;
    int number = (int)strtol(port, NULL, 10);
    /* Loopback stands in for the wildcard, so that nothing outside can call. */
    if (strcmp(host, "0.0.0.0") == 0)
        uv_ip4_addr("127.0.0.1", number, (struct sockaddr_in *)&address);
    else if (uv_ip6_addr(host, number, (struct sockaddr_in6 *)&address) != 0)
        return strcmp(host, "nonesuch.test") == 0 ? EAI_NONAME : EAI_AGAIN;
    answer = (struct addrinfo){.ai_family = address.ss_family,
                               .ai_addrlen = sizeof address,
                               .ai_addr = (struct sockaddr *)&address};
    *found = &answer;
    return 0;
}

void freeaddrinfo(struct addrinfo *found)
{
    (void)found;
}
/* NOLINTEND(readability-inconsistent-declaration-parameter-name) */

TEST(every_address_means_ipv4_where_there_is_no_ipv6)
{
    struct sockaddr_storage address;
    lc_error error;
    int listener = lc_listen(":0", 1, &address, &error);
    require(listener >= 0);
    close(listener);
    assert_true(address.ss_family == AF_INET && lc_address_port(&address) > 0);
    assert_int_equal(lc_listen("[::1]:0", 1, &address, &error), -1);
    assert_non_null(strstr(error.text, "cannot listen on [::1]:0: address family not supported"));
}

TEST(only_a_name_that_does_not_exist_is_bad_input)
{
    struct sockaddr_storage address;
    lc_error error;
    assert_int_equal(lc_listen("nonesuch.test:0", 1, &address, &error), -1);
    assert_true(error.bad_input);
    assert_int_equal(lc_listen("games.test:0", 1, &address, &error), -1);
    assert_false(error.bad_input);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_address_means_ipv4_where_there_is_no_ipv6),
        cmocka_unit_test(only_a_name_that_does_not_exist_is_bad_input),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
