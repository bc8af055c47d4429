#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "../texels/convert.hpp"
#include "filler.hpp"
#include "plan.hpp"

namespace texstore::gl {

/// Makes textures that sample right from whatever it is given, by the cheapest way that the profile allows. It checks
/// every limit before it allocates, and keeps nothing between calls. The allocator must outlive it.
class TextureLoader {
 public:
  explicit TextureLoader(Allocator& gpu TEXSTORE_DETAIL_BORROWED, const LoaderSetup& setup = {})
      : gpu_(&gpu), setup_(setup) {}

  /// From a whole file of any Container, or of Basis Universal.
  Result<Texture> load(std::span<const std::byte> contents, const LoadOptions& options = {}) const {
    return with_source<Result<Texture>>(contents, [&](const Source& source) { return make(source, options); });
  }

  /// From any pixels. The metadata says what a file would say of them.
  Result<Texture> load(const Layout& layout, std::span<const std::byte> pixels, const LoadOptions& options = {},
                       const Metadata& metadata = {}) const {
    return make({layout, metadata, pixels}, options);
  }

  /// An array or a cube map from one file for each layer or face. The first file decides the size and the format.
  Result<Texture> load_layers(Target target, std::span<const std::span<const std::byte>> files,
                              LoadOptions options = {}) const {
    const TargetInfo& shape = info(target);
    const auto faces = static_cast<std::size_t>(shape.faces);
    if (!shape.layered && faces != 6)
      return detail::refuse(Rule::bad_argument, "target", detail::fact_of(target), "an array or a cube map");
    if (files.empty() || (shape.layered ? files.size() % faces != 0 : files.size() != faces)) {
      return detail::refuse(Rule::bad_argument, "the number of files", std::uint64_t{files.size()},
                            shape.layered ? "a positive multiple of " : "", shape.faces);
    }
    const auto work = with_source<Result<Work>>(files[0], [&](const Source& source) {
      return plan_within_limits(source, target, detail::clamped(files.size() / faces), options);
    });
    Result<Texture> texture = work ? allocate(work->plan.desc) : work.verdict();
    if (!texture) return texture;
    options.origin = detail::loading::origin_for(target, options.origin);
    options.skip_levels = work->plan.first_level;
    for (std::size_t i = 0; i < files.size(); ++i) {
      TEXSTORE_DETAIL_TRY(with_source<Verdict>(files[i], [&](const Source& source) {
        if (const std::uint64_t images = detail::image_count(source.desc()); images != 1)
          return detail::refuse(Rule::bad_argument, detail::Fact{"the number of images in file {uint}", i}, images, 1);
        return fill(*texture, {}, 0, static_cast<std::int32_t>(i), source, options);
      }));
    }
    return texture;
  }

  /// Fills one layer or face of a texture, from `at.level` down, or several in a row if the file has several.
  Verdict load_into(const Texture& texture, ImageIndex at, std::span<const std::byte> contents,
                    const LoadOptions& options = {}) const {
    return with_source<Verdict>(contents, [&](const Source& source) { return fill_at(texture, at, source, options); });
  }

  /// The same from any pixels.
  Verdict load_into(const Texture& texture, ImageIndex at, const Layout& layout, std::span<const std::byte> pixels,
                    const LoadOptions& options = {}, const Metadata& metadata = {}) const {
    return fill_at(texture, at, {layout, metadata, pixels}, options);
  }

  /// What load would do now: plan_load on the allocator's profile, within the limits and what is left of the budget.
  Result<LoadPlan> plan(std::span<const std::byte> contents, const LoadOptions& options = {}) const {
    return with_source<Result<LoadPlan>>(contents, [&](const Source& source) {
      return detail::loading::plan_of(plan_within_limits(source, source.desc().target, source.desc().layers, options));
    });
  }

  /// The same for any pixels.
  Result<LoadPlan> plan(const Layout& layout, const LoadOptions& options = {}, const Metadata& metadata = {}) const {
    return detail::loading::plan_of(
        plan_within_limits({layout, metadata}, layout.desc().target, layout.desc().layers, options));
  }

 private:
  using Source = detail::loading::Source;
  using Work = detail::loading::Work;

  template <class Outcome, class Use>
  static Outcome with_source(std::span<const std::byte> contents, const Use& use) {
    return detail::loading::with_source<Outcome>(contents, use);
  }

  Verdict check_scratch(const LoadPlan& plan) const {
    if (plan.scratch_bytes <= setup_.max_scratch_bytes) return {};
    return detail::refuse(Rule::load_limit, "the scratch memory in bytes", plan.scratch_bytes,
                          "LoaderSetup::max_scratch_bytes", setup_.max_scratch_bytes);
  }

  Result<Work> plan_within_limits(const Source& source, Target target, std::int32_t layers,
                                  const LoadOptions& options) const {
    TEXSTORE_DETAIL_TRY(detail::AllocatorAccess::check_usable(*gpu_));
    return detail::loading::plan_new(source, target, layers, gpu_->profile(), options, [&](const LoadPlan& plan) {
      TEXSTORE_DETAIL_TRY(detail::AllocatorAccess::check_budget(*gpu_, plan.texture_bytes));
      if (plan.texture_bytes <= setup_.max_texture_bytes) return check_scratch(plan);
      return detail::refuse(Rule::load_limit, "the texture's size in bytes", plan.texture_bytes,
                            "LoaderSetup::max_texture_bytes", setup_.max_texture_bytes);
    });
  }

  /// A texture that is complete under its own sampler state.
  Result<Texture> allocate(const Desc& desc) const {
    const Profile& profile = gpu_->profile();
    Result<Texture> texture =
        profile.supports(desc.format) ? gpu_->allocate(desc) : detail::AllocatorAccess::allocate_unsized(*gpu_, desc);
    if (texture && info(desc.format).bits.depth != 0)
      TEXSTORE_DETAIL_TRY(gpu_->set_sampling(*texture, default_sampling(desc, profile)));
    return texture;
  }

  Verdict finish(const Texture& texture, const LoadPlan& plan) const {
    if (plan.mipmaps == MipmapSource::gl) TEXSTORE_DETAIL_TRY(gpu_->generate_mipmaps(texture));
    return plan.swizzle == Swizzle{} ? Verdict{} : gpu_->set_swizzle(texture, plan.swizzle);
  }

  Result<Texture> make(const Source& source, const LoadOptions& options) const {
    const Result<Work> work = plan_within_limits(source, source.desc().target, source.desc().layers, options);
    if (!work) return work.verdict();
    detail::loading::Filler filler(*gpu_, setup_, source, *work);
    TEXSTORE_DETAIL_TRY(filler.prepare());
    Result<Texture> texture = allocate(work->plan.desc);
    if (!texture) return texture;
    TEXSTORE_DETAIL_TRY(filler.fill(*texture));
    TEXSTORE_DETAIL_TRY(finish(*texture, work->plan));
    return texture;
  }

  Verdict fill_at(const Texture& texture, ImageIndex at, const Source& source, const LoadOptions& options) const {
    TEXSTORE_DETAIL_TRY(detail::AllocatorAccess::check_owned(*gpu_, texture));
    const Desc& desc = texture.desc();
    TEXSTORE_DETAIL_TRY(detail::check_position(desc, at, 0, 0, 0));
    const std::int32_t first = at.layer * info(desc.target).faces + at.face;
    if (const std::uint64_t room = detail::image_count(desc) - detail::wide(first);
        detail::image_count(source.desc()) > room)
      return detail::refuse(Rule::bad_argument, "the number of images", detail::image_count(source.desc()), "at most ",
                            room);
    if (info(desc.target).multisample) return detail::refuse(Rule::no_transfers, detail::fact_of(desc.target));
    const Result<detail::Parameters> parameters = detail::AllocatorAccess::parameters(*gpu_, texture);
    return parameters ? fill(texture, parameters->swizzle, at.level, first, source, options) : parameters.verdict();
  }

  Verdict fill(const Texture& texture, const Swizzle& swizzle, std::int32_t level, std::int32_t image,
               const Source& source, const LoadOptions& options) const {
    const Desc levels = detail::sub_chain(texture.desc(), {level, texture.desc().levels - level});
    const Result<Work> work = detail::loading::plan_into(source, levels, swizzle, gpu_->profile(), options);
    if (!work) return work.verdict();
    TEXSTORE_DETAIL_TRY(check_scratch(work->plan));
    detail::loading::Filler filler(*gpu_, setup_, source, *work);
    TEXSTORE_DETAIL_TRY(filler.prepare());
    TEXSTORE_DETAIL_TRY(filler.fill(texture, level, image));
    return finish(texture, work->plan);
  }

  Allocator* gpu_;
  LoaderSetup setup_;
};

}  // namespace texstore::gl
