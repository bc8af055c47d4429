#pragma once

#include <cmath>
#include <texstore/load.hpp>

#include "tests/support/sampler.hpp"

// What a shader sees of a loaded texture, and the profiles that the loader is tried on.
namespace test {

using Colour = std::array<double, 4>;

/// By level, then layer, face, slice, row and column. The texture must be complete with the filters that it came with.
inline std::vector<Colour> colours_of(const gl::Texture& texture, const Profile& profile) {
  const Desc& desc = texture.desc();
  glBindTexture(gl_enum(desc.target), texture.name());
  Sampling sampling = default_sampling(desc, profile);
  if (on_es() || sampling.mag_filter == Sampling::Filter::nearest) {
    CHECK(texture_parameter(desc.target, GL_TEXTURE_MIN_FILTER) == static_cast<int>(sampling.min_filter));
    CHECK(texture_parameter(desc.target, GL_TEXTURE_MAG_FILTER) == static_cast<int>(sampling.mag_filter));
  }
  const ComponentType type = info(desc.format).component_type;
  std::vector<Colour> colours;
  for (const Texel& texel : sample(texture.name(), desc)) {
    Colour& colour = colours.emplace_back();
    for (std::size_t i = 0; i < 4; ++i) {
      if (type == ComponentType::uint) colour[i] = texel[i];
      if (type == ComponentType::sint) colour[i] = static_cast<std::int32_t>(texel[i]);
      if (type != ComponentType::uint && type != ComponentType::sint) colour[i] = colour_of(texel)[i];
    }
  }
  return colours;
}

/// The largest difference of a channel: absolute up to 1, and relative above.
inline double distance(const Colour& a, const Colour& b) {
  double largest = 0;
  for (std::size_t i = 0; i < 4; ++i) {
    if (a[i] == b[i] || (std::isnan(a[i]) && std::isnan(b[i]))) continue;
    const double difference = std::abs(a[i] - b[i]) / std::max(1.0, std::abs(a[i]));
    largest = std::max(largest, std::isnan(difference) ? 1 : difference);
  }
  return largest;
}

inline Profile without_extensions() { return {live().api, live().version, live().limits}; }

/// WebGL with no extensions, which any OpenGL ES can stand in for.
inline Profile bare_webgl() { return {Api::webgl, 20, live().limits}; }

inline std::vector<Profile> profiles_to_try() {
  if (context_name() == "gl41") return {without_extensions().with(Extension::ext_texture_compression_s3tc)};
  std::vector<Profile> profiles = {live()};
  if (!on_es()) return profiles;
  if (live() != without_extensions()) profiles.push_back(without_extensions());
  if (!on_webgl()) profiles.push_back(bare_webgl());
  return profiles;
}

inline std::string name_of(const Profile& profile) {
  const char* api = profile.api == Api::gl ? "GL " : profile.api == Api::gles ? "ES " : "WebGL ";
  return api + std::to_string(profile.version / 10) + '.' + std::to_string(profile.version % 10) +
         (profile == live() && context_name() != "webgl_bare" ? " with the driver's extensions"
          : profile.api == Api::gl                            ? " with only S3TC"
                                                              : " without extensions");
}

inline gl::Allocator allocator_for(const Profile& profile, const gl::Options& options = {}) {
  return must(gl::Allocator::create(functions(), profile, options));
}

}  // namespace test
