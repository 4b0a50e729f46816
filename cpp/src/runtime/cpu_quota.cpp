#include "runtime/cpu_quota.hpp"

#include <algorithm>
#include <cstdlib>
#include <fstream>
#include <limits>
#include <sstream>
#include <vector>

namespace corefit::detail {
namespace {

constexpr double kNoQuota = std::numeric_limits<double>::infinity();

std::vector<std::string> parts_of(std::istream&& input, char separator) {
  std::vector<std::string> parts;
  for (std::string part; std::getline(input, part, separator);) parts.push_back(part);
  return parts;
}

/// mountinfo writes a space or a backslash in a path as a backslash and three octal digits.
std::string unescaped(std::string path) {
  constexpr std::size_t kDigits = 3;
  constexpr int kOctal = 8;
  for (std::size_t at = path.find('\\'); at != std::string::npos; at = path.find('\\', at + 1)) {
    const long code = std::strtol(path.substr(at + 1, kDigits).c_str(), nullptr, kOctal);
    path.replace(at, 1 + kDigits, 1, static_cast<char>(code));
  }
  return path;
}

bool is_within(const std::string& group, const std::string& top) {
  return (group + "/").starts_with(top + "/");
}

bool lists_cpu(const std::string& controllers) {
  return ("," + controllers + ",").find(",cpu,") != std::string::npos;
}

/// A group with no limit has "max" or -1 as its time.
double quota_in(const std::string& folder, bool is_version_2) {
  std::string time;
  std::string period;
  if (is_version_2) {
    std::ifstream(folder + "/cpu.max") >> time >> period;
  } else {
    std::ifstream(folder + "/cpu.cfs_quota_us") >> time;
    std::ifstream(folder + "/cpu.cfs_period_us") >> period;
  }
  const double cores = std::strtod(time.c_str(), nullptr) / std::strtod(period.c_str(), nullptr);
  return cores > 0.0 ? cores : kNoQuota;
}

/// This process's group, from lines of the form `number:controllers:path`.
std::string own_group(const std::string& root, bool is_version_2) {
  for (const std::string& line : parts_of(std::ifstream(root + "/proc/self/cgroup"), '\n')) {
    const std::size_t first = line.find(':');
    const std::size_t second = line.find(':', first + 1);
    if (second == std::string::npos) continue;
    const std::string controllers = line.substr(first + 1, second - first - 1);
    if (is_version_2 ? controllers.empty() : lists_cpu(controllers)) return line.substr(second + 1);
  }
  return "";
}

}  // namespace

double cpu_quota(const std::string& root) {
  // In a line of mountinfo: the group that is mounted, and where. It ends with the file system's
  // type, source and options.
  constexpr std::size_t kMountedGroup = 3;
  constexpr std::size_t kMountPoint = 4;
  constexpr std::size_t kFewestFields = 10;
  double least = kNoQuota;
  for (const std::string& line : parts_of(std::ifstream(root + "/proc/self/mountinfo"), '\n')) {
    const std::vector<std::string> fields = parts_of(std::istringstream(line), ' ');
    if (fields.size() < kFewestFields) continue;
    const std::string& type = fields.end()[-3];
    const bool is_version_2 = type == "cgroup2";
    if (!is_version_2 && (type != "cgroup" || !lists_cpu(fields.back()))) continue;
    std::string group = own_group(root, is_version_2);
    if (const std::string mounted = unescaped(fields[kMountedGroup]); mounted != "/")
      group = is_within(group, mounted) ? group.substr(mounted.size()) : "";
    if (is_within(group, "/..")) continue;  // The process has left the groups that it can see.
    std::string folder = root + unescaped(fields[kMountPoint]);
    least = std::min(least, quota_in(folder, is_version_2));
    for (const std::string& name : parts_of(std::istringstream(group), '/')) {
      if (!name.empty()) least = std::min(least, quota_in(folder += "/" + name, is_version_2));
    }
  }
  return least;
}

}  // namespace corefit::detail
