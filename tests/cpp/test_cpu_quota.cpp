#include <unistd.h>

#include <filesystem>
#include <fstream>
#include <map>

#include "check.hpp"
#include "runtime/cpu_quota.hpp"

namespace corefit::tests {
namespace {

/// The quota on a system that has these files.
double quota_with(const std::map<std::string, std::string>& files) {
  const std::filesystem::path root =
      std::filesystem::temp_directory_path() / ("corefit-quota-" + std::to_string(getpid()));
  for (const auto& [name, content] : files) {
    std::filesystem::create_directories((root / name).parent_path());
    std::ofstream(root / name) << content << '\n';
  }
  const double quota = detail::cpu_quota(root.string());
  std::filesystem::remove_all(root);
  return quota;
}

TEST(the_quota_is_the_least_of_a_control_group_and_those_above_it) {
  const auto quota = [](const char* top, const char* pod, const char* own) {
    return quota_with(
        {{"proc/self/mountinfo", "42 32 0:39 / /sys/fs/cgroup rw shared:4 - cgroup2 cgroup2 rw"},
         {"proc/self/cgroup", "0::/pod/job:1"},
         {"sys/fs/cgroup/cpu.max", top},
         {"sys/fs/cgroup/other/cpu.max", "1000 100000"},
         {"sys/fs/cgroup/pod/cpu.max", pod},
         {"sys/fs/cgroup/pod/job:1/cpu.max", own}});
  };
  REQUIRE(quota("150000 100000", "max 100000", "max 100000") == 1.5);
  REQUIRE(quota("max 100000", "200000 100000", "400000 100000") == 2.0);
  REQUIRE(quota("max 100000", "200000 100000", "25000 50000") == 0.5);
  REQUIRE(std::isinf(quota("max 100000", "", "nonsense")));
  REQUIRE(std::isinf(quota_with({})));
}

TEST(the_quota_is_found_where_a_container_mounts_its_own_group_of_version_1) {
  const auto quota = [](const char* time) {
    return quota_with({{"proc/self/mountinfo",
                        "35 32 0:32 /docker/a /sys/cpuset ro - cgroup cgroup rw,cpuset\n"
                        "33 32 0:30 /docker/a /sys/cpu ro - cgroup cgroup rw,cpu,cpuacct"},
                       {"proc/self/cgroup", "3:cpuset:/\n1:cpu,cpuacct:/docker/a/job\n0::/"},
                       {"sys/cpu/job/cpu.cfs_quota_us", time},
                       {"sys/cpu/job/cpu.cfs_period_us", "100000"}});
  };
  REQUIRE(quota("300000") == 3.0);
  REQUIRE(std::isinf(quota("-1")));
}

TEST(the_quota_is_found_under_paths_that_mountinfo_escapes) {
  REQUIRE(quota_with({{"proc/self/mountinfo",
                       R"(42 32 0:39 /a\134x2db /my\040groups rw - cgroup2 cgroup2 rw)"},
                      {"proc/self/cgroup", R"(0::/a\x2db/job)"},
                      {"my groups/job/cpu.max", "200000 100000"}}) == 2.0);
}

TEST(the_quota_of_another_group_does_not_count) {
  const auto quota = [](const std::string& mounted, const std::string& own) {
    return quota_with(
        {{"proc/self/mountinfo", "42 32 0:39 " + mounted + " /sys/all rw - cgroup2 cgroup2 rw"},
         {"proc/self/cgroup", "0::" + own},
         {"sys/all/b/cpu.max", "100000 100000"},
         {"sys/b/cpu.max", "100000 100000"}});
  };
  REQUIRE(quota("/a", "/a/b") == 1.0);
  REQUIRE(std::isinf(quota("/a", "/ab")));
  REQUIRE(std::isinf(quota("/", "/../b")));
}

}  // namespace
}  // namespace corefit::tests
