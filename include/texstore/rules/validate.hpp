#pragma once

#include <cstdint>
#include <initializer_list>
#include <span>

#include "../core/result.hpp"
#include "../layout/geometry.hpp"
#include "support.hpp"

namespace texstore {
namespace detail {

/// The rules of glTexStorage, except where `as_images` and glTexImage has another error (3.3 core, 3.8.3 and 3.8.5).
TEXSTORE_DETAIL_INLINE TEXSTORE_DETAIL_FLATTEN constexpr void check_desc(Verdict& verdict, Desc desc,
                                                                         const TargetInfo& target,
                                                                         const Profile& profile, bool as_images) {
  const FormatRow& format = row_of(desc.format);
  const bool available = has(profile, format.feature);
  if (!available && !format.info.name.empty()) {
    const Rule rule = as_images && !format.info.compressed ? Rule::image_format_unavailable : Rule::format_unavailable;
    note_missing(verdict, profile, format.feature, rule, format.info.name.data());
  }
  if (as_images && desc.target == Target::rectangle && desc.levels > 1) {
    note(verdict, Rule::level_out_of_range, desc.levels - 1, target.name.data(), 0);
    desc.levels = 1;
  }
  if (!LaneFit{desc}.whole()) check_geometry(verdict, desc);
  check_limits(verdict, desc, target, profile, "layers", std::int64_t{desc.layers} * target.faces);
  if (as_images && format.info.compressed && (desc.target == Target::texture_1d || desc.target == Target::rectangle)) {
    note(verdict, Rule::image_target_not_compressed, format.info.name.data(), target.name.data());
  } else if (available) {
    check_format_use(verdict, desc, target, format, profile);
  }
  check_total(verdict, desc);
}

TEXSTORE_DETAIL_FLATTEN constexpr Verdict verdict_on(const Desc& desc, const Profile& profile) {
  const TargetRow& target = row_of(desc.target);
  Verdict verdict;
  if (has(profile, target.feature)) {
    check_desc(verdict, desc, target.info, profile, !has(profile, Feature::storage) && !target.info.multisample);
    return verdict;
  }
  if (target.info.faces != 0)
    note_missing(verdict, profile, target.feature, Rule::target_unavailable, target.info.name.data());
  check_geometry(verdict, desc);
  return verdict;
}

}  // namespace detail

/// GL's verdict on allocating the texture: by glTexStorage, or by glTexImage on a profile that lacks it.
TEXSTORE_DETAIL_INLINE constexpr Verdict validate(const Desc& desc, const Profile& profile = profiles::any) {
  return detail::verdict_on(desc, profile);
}

/// The first of `preferred` with which the profile can hold the texture. `desc.format` is ignored.
constexpr Result<Format> choose_format(Desc desc, std::span<const Format> preferred, const Profile& profile) {
  Rule first_refusal = Rule::none;
  for (const Format format : preferred) {
    desc.format = format;
    const Verdict verdict = validate(desc, profile);
    if (verdict) return format;
    if (first_refusal == Rule::none) first_refusal = verdict.rule();
  }
  if (preferred.empty()) return detail::refuse(Rule::no_format_fits, 0);
  return detail::refuse(Rule::no_format_fits, std::uint64_t{preferred.size()}, ", the first because of ",
                        detail::row_of(first_refusal).name);
}

constexpr Result<Format> choose_format(const Desc& desc, std::initializer_list<Format> preferred,
                                       const Profile& profile) {
  return choose_format(desc, std::span<const Format>(preferred.begin(), preferred.size()), profile);
}

}  // namespace texstore
