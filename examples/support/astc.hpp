#pragma once

#ifndef ASTCENC_DYNAMIC_LIBRARY
#define ASTCENC_DYNAMIC_LIBRARY  // as distributions build it
#endif
#include <astcenc.h>

#include <memory>
#include <texstore/load.hpp>
#include <vector>

/// A transcoder for LoaderSetup that decodes ASTC with Arm's libastcenc.
class AstcDecoder {
 public:
  bool operator()(const texstore::TranscodeJob& job) {
    const bool hdr = job.to == texstore::Format::rgba16f;
    if (!info(job.from).short_name.starts_with("astc") || !prepare(job.from, hdr)) return false;
    std::vector<void*> slices(static_cast<std::size_t>(job.extent.depth));
    for (std::size_t z = 0; z < slices.size(); ++z)
      slices[z] = &job.destination[job.destination.size() / slices.size() * z];
    astcenc_image image = {count(job.extent.width), count(job.extent.height), count(job.extent.depth),
                           hdr ? ASTCENC_TYPE_F16 : ASTCENC_TYPE_U8, slices.data()};
    const astcenc_swizzle rgba = {ASTCENC_SWZ_R, ASTCENC_SWZ_G, ASTCENC_SWZ_B, ASTCENC_SWZ_A};
    const auto* blocks = reinterpret_cast<const std::uint8_t*>(job.source.data());
    return astcenc_decompress_image(context_.get(), blocks, job.source.size(), &image, &rgba, 0) == ASTCENC_SUCCESS;
  }

 private:
  static unsigned count(std::int32_t value) { return static_cast<unsigned>(value); }

  /// A context is slow to make, so the last one is kept.
  bool prepare(texstore::Format format, bool hdr) {
    if (context_ && format == format_ && hdr == hdr_)
      return astcenc_decompress_reset(context_.get()) == ASTCENC_SUCCESS;
    const texstore::Block& block = info(format).block;
    const astcenc_profile profile = hdr ? ASTCENC_PRF_HDR : info(format).srgb ? ASTCENC_PRF_LDR_SRGB : ASTCENC_PRF_LDR;
    astcenc_config config;
    astcenc_context* context = nullptr;
    if (astcenc_config_init(profile, count(block.width), count(block.height), count(block.depth), ASTCENC_PRE_FASTEST,
                            ASTCENC_FLG_DECOMPRESS_ONLY, &config) != ASTCENC_SUCCESS ||
        astcenc_context_alloc(&config, 1, &context) != ASTCENC_SUCCESS)
      return false;
    context_.reset(context);
    format_ = format;
    hdr_ = hdr;
    return true;
  }

  std::unique_ptr<astcenc_context, void (*)(astcenc_context*)> context_ = {nullptr, astcenc_context_free};
  texstore::Format format_ = {};
  bool hdr_ = false;
};
