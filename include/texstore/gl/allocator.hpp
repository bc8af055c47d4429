#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>
#include <type_traits>

#include "../storage.hpp"
#include "context/path.hpp"
#include "handoff.hpp"
#include "objects/adopt.hpp"
#include "objects/make_storage.hpp"
#include "objects/parameters.hpp"
#include "objects/resize.hpp"
#include "objects/view.hpp"
#include "query.hpp"
#include "readback.hpp"
#include "transfer/plain_upload.hpp"

namespace texstore {
namespace detail {

struct AllocatorAccess;

/// The pixels of a Storage type as a span, which must have the right length if its length is fixed.
template <class S, class Pixels>
auto storage_span(Pixels& pixels) {
  const std::span span(pixels);
  using Span = decltype(span);
  static_assert(std::is_trivially_copyable_v<typename Span::element_type>, "pixels must be plain data");
  static_assert(
      Span::extent == std::dynamic_extent || Span::extent * sizeof(typename Span::element_type) == S::size_bytes,
      "the span's size in bytes is not the Storage type's size_bytes");
  return span;
}

}  // namespace detail

namespace gl {

class Stream;

/// Makes and fills the textures of one context, on the thread where that is current. A request that the model
/// refuses makes no GL call.
class Allocator {
 public:
  /// An empty allocator, which refuses everything.
  Allocator() = default;
  Allocator(Allocator&&) noexcept = default;
  Allocator& operator=(Allocator&&) noexcept = default;

  /// For the current context.
  static Result<Allocator> create(const Functions& functions, const Options& options = {}) {
    const Result<Profile> live = query_profile(functions);
    if (!live) return live.verdict();
    return create(functions, *live, *live, options);
  }

  /// With a profile of your own: to stay within a minimum specification, or to add what a driver fails to list.
  static Result<Allocator> create(const Functions& functions, const Profile& profile, const Options& options) {
    const Result<Profile> live = query_profile(functions);
    if (!live) return live.verdict();
    return create(functions, profile, *live, options);
  }

  /// What the allocator works with. Like path, options and usage, it asserts on an empty allocator.
  [[nodiscard]] const Profile& profile() const { return context().profile; }

  /// Never `automatic`.
  [[nodiscard]] Path path() const { return context().options.path; }
  [[nodiscard]] const Options& options() const { return context().options; }
  [[nodiscard]] Usage usage() const { return context().usage; }

  /// The contents are undefined until they are uploaded or cleared. A format that can never be filtered gets nearest
  /// filters.
  Result<Texture> allocate(const Desc& desc) { return detail::allocate(context_, desc); }

  /// A texture that shares the original's storage. Either may be destroyed first.
  Result<Texture> view(const Texture& original, const View& view) {
    TEXSTORE_DETAIL_TRY(check_owned(original));
    return detail::make_view(*context_, original, view);
  }

  /// Takes over a name made elsewhere, if it is the texture described. After a refusal it is still the caller's.
  Result<Texture> adopt(unsigned name, const Desc& desc) {
    return detail::adopt(context_, name, desc, detail::Ownership::owned);
  }

  /// As adopt, but the name stays the caller's, who keeps it alive. It is never deleted, and not counted in usage.
  Result<Texture> borrow(unsigned name, const Desc& desc) {
    return detail::adopt(context_, name, desc, detail::Ownership::borrowed);
  }

  /// A new texture with what overlaps the original, zeros elsewhere, and the original's sampling and swizzle.
  Result<Texture> resized(const Texture& original, const Desc& desc) {
    TEXSTORE_DETAIL_TRY(check_owned(original));
    return detail::resized(context_, original, desc);
  }

  /// Gives a texture up for the allocator of a sharing context, behind a fence. After a refusal it is as it was.
  Result<Handoff> hand_off(Texture&& texture) {
    TEXSTORE_DETAIL_TRY(check_owned(texture));
    return Handoff::send(context_, texture);
  }

  /// Later commands see all that the sender did, and the CPU does not wait. After a refusal the handoff is as it was.
  Result<Texture> receive(Handoff&& handoff) {
    TEXSTORE_DETAIL_TRY(detail::check_usable(context_.get(), "allocator"));
    return handoff.receive(context_);
  }

  /// Every level. The bytes may lack the padding of their last row.
  Verdict upload(const Texture& texture, const Layout& layout, std::span<const std::byte> bytes) {
    return upload(texture, layout, bytes, LevelRange{0, texture.desc().levels});
  }

  /// Some levels, from a layout of either the whole texture or just those levels.
  Verdict upload(const Texture& texture, const Layout& layout, std::span<const std::byte> bytes, LevelRange levels) {
    if (detail::PlainUpload(context_.get(), texture, bytes).send(layout, levels)) [[likely]]
      return {};
    return upload_levels(texture, layout, bytes, levels);
  }

  /// One image, from its place in the layout.
  Verdict upload_image(const Texture& texture, const Layout& layout, std::span<const std::byte> bytes,
                       ImageIndex image) {
    TEXSTORE_DETAIL_TRY(check_owned(texture));
    return detail::upload(*context_, texture, detail::Request::of_image(texture.desc(), layout, image, profile()),
                          bytes);
  }

  /// A box of texels, whose first one starts `bytes`.
  Verdict upload_region(const Texture& texture, const Region& region, std::span<const std::byte> bytes,
                        const RegionPacking& packing = {}) {
    if (detail::PlainUpload(context_.get(), texture, bytes).send(region, packing)) return {};
    TEXSTORE_DETAIL_TRY(check_owned(texture));
    return detail::upload(*context_, texture, detail::Request::of_region(texture.desc(), region, packing, profile()),
                          bytes);
  }

  /// As upload and upload_region, from a range of the program's own pixel buffer. Elements must be aligned.
  Verdict upload_from_buffer(const Texture& texture, const Layout& layout, unsigned buffer, ByteRange range) {
    return upload_from_buffer(texture, layout, buffer, range, {0, texture.desc().levels});
  }

  Verdict upload_from_buffer(const Texture& texture, const Layout& layout, unsigned buffer, ByteRange range,
                             LevelRange levels) {
    TEXSTORE_DETAIL_TRY(check_owned(texture));
    return detail::upload_from_buffer(
        *context_, texture, detail::Request::of_levels(texture.desc(), layout, levels, profile()), buffer, range);
  }

  Verdict upload_region_from_buffer(const Texture& texture, const Region& region, unsigned buffer, ByteRange range,
                                    const RegionPacking& packing = {}) {
    TEXSTORE_DETAIL_TRY(check_owned(texture));
    return detail::upload_from_buffer(
        *context_, texture, detail::Request::of_region(texture.desc(), region, packing, profile()), buffer, range);
  }

  /// Every level; padding is left alone. OpenGL ES can read only colour-renderable formats.
  Verdict download(const Texture& texture, const Layout& layout, std::span<std::byte> bytes) {
    return download(texture, layout, bytes, LevelRange{0, texture.desc().levels});
  }

  /// Some levels, into a layout of either the whole texture or just those levels.
  Verdict download(const Texture& texture, const Layout& layout, std::span<std::byte> bytes, LevelRange levels) {
    TEXSTORE_DETAIL_TRY(check_owned(texture));
    return detail::download(*context_, texture, detail::Request::of_levels(texture.desc(), layout, levels, profile()),
                            bytes);
  }

  /// A box of texels. Only they move, where the context has a way.
  Verdict download_region(const Texture& texture, const Region& region, std::span<std::byte> bytes,
                          const RegionPacking& packing = {}) {
    TEXSTORE_DETAIL_TRY(check_owned(texture));
    return detail::download(*context_, texture, detail::Request::of_region(texture.desc(), region, packing, profile()),
                            bytes);
  }

  /// As download_region, but it returns at once. Any number can be in flight.
  Result<Readback> start_download(const Texture& texture, const Region& region, const RegionPacking& packing = {}) {
    TEXSTORE_DETAIL_TRY(check_owned(texture));
    return Readback::start(context_, texture, detail::Request::of_region(texture.desc(), region, packing, profile()));
  }

  /// Sets every level to one texel in the transfer, or to one block. Without one, every byte becomes 0.
  Verdict clear(const Texture& texture, std::span<const std::byte> texel = {}, Transfer transfer = {}) {
    TEXSTORE_DETAIL_TRY(check_owned(texture));
    return detail::clear(*context_, texture, detail::fill_of(texture.desc().format, texel, transfer));
  }

  Verdict clear_region(const Texture& texture, const Region& region, std::span<const std::byte> texel = {},
                       Transfer transfer = {}) {
    TEXSTORE_DETAIL_TRY(check_owned(texture));
    return detail::clear_region(*context_, texture, region, detail::fill_of(texture.desc().format, texel, transfer));
  }

  /// Copies a region's bytes, as glCopyImageSubData does, also on a context that lacks it. The two must not overlap.
  Verdict copy(const Texture& from, const Region& source, const Texture& to, const RegionCorner& corner) {
    TEXSTORE_DETAIL_TRY(check_owned(from));
    TEXSTORE_DETAIL_TRY(check_owned(to));
    return detail::copy(context_, from, source, to, corner);
  }

  /// allocate, upload and download for a Storage type. Pixels are any contiguous range; a fixed size must be the right
  /// one.
  template <class S>
  Result<Texture> allocate() {
    return allocate(S::desc);
  }

  template <class S, class Pixels>
  Verdict upload(const Texture& texture, const Pixels& pixels) {
    return upload(texture, S::layout, std::as_bytes(detail::storage_span<S>(pixels)));
  }

  template <class S, class Pixels>
  Verdict download(const Texture& texture, Pixels&& pixels) {
    return download(texture, S::layout, std::as_writable_bytes(detail::storage_span<S>(pixels)));
  }

  /// Fills the levels after the base level from it. For uncompressed colour formats.
  Verdict generate_mipmaps(const Texture& texture) {
    TEXSTORE_DETAIL_TRY(check_owned(texture));
    return detail::generate_mipmaps(*context_, texture);
  }

  /// Refuses what would leave the texture incomplete, and says why. default_sampling always suits.
  Verdict set_sampling(const Texture& texture, const Sampling& sampling) {
    TEXSTORE_DETAIL_TRY(check_owned(texture));
    return detail::set_sampling(*context_, texture, sampling);
  }

  Verdict set_swizzle(const Texture& texture, const Swizzle& swizzle) {
    TEXSTORE_DETAIL_TRY(check_owned(texture));
    return detail::set_swizzle(*context_, texture, swizzle);
  }

  /// The largest level that is sampled: lower it as streamed levels arrive.
  Verdict set_base_level(const Texture& texture, std::int32_t level) {
    TEXSTORE_DETAIL_TRY(check_owned(texture));
    return detail::set_base_level(*context_, texture, level);
  }

  /// The name that debuggers show.
  Verdict set_label(const Texture& texture, std::string_view label) {
    TEXSTORE_DETAIL_TRY(check_owned(texture));
    return detail::set_label(*context_, texture, label);
  }

  /// Whether the driver has run out of memory or lost the context since GL's errors were last taken. Other errors are
  /// kept for take_pending_error.
  Verdict poll_errors() {
    TEXSTORE_DETAIL_TRY(detail::check_usable(context_.get(), "allocator"));
    return detail::poll_errors(*context_);
  }

  /// As glGetError, for the errors that the program had left pending when the backend had to clear them.
  [[nodiscard]] GlError take_pending_error() {
    if (!context_) return GlError::none;
    const GlError error = detail::first_error(context_->pending_errors);
    context_->pending_errors &= context_->pending_errors - 1;
    return error;
  }

  /// Says that the context is gone. Neither this allocator nor its textures and streams call GL again.
  void abandon() {
    if (context_) context_->health = detail::Health::abandoned;
  }

 private:
  /// Apart, so that a plain upload does not pay for its frame.
  TEXSTORE_DETAIL_OUTLINE Verdict upload_levels(const Texture& texture, const Layout& layout,
                                                std::span<const std::byte> bytes, LevelRange levels) {
    TEXSTORE_DETAIL_TRY(check_owned(texture));
    return detail::upload(*context_, texture, detail::Request::of_levels(texture.desc(), layout, levels, profile()),
                          bytes);
  }

  friend class Stream;
  friend struct detail::AllocatorAccess;

  static Result<Allocator> create(const Functions& functions, const Profile& profile, const Profile& live,
                                  Options options) {
    TEXSTORE_DETAIL_TRY(detail::check_version(profile));
    Verdict stores;
    detail::check_pixel_store(stores, options.unpack);
    detail::check_pixel_store(stores, options.pack);
    if (!stores) return stores;
    const Result<Path> path = detail::choose_path(functions, profile, options.path);
    if (!path) return path.verdict();
    options.path = *path;
    Allocator allocator;
    allocator.context_ = detail::Shared<detail::Context>::make();
    if (!allocator.context_) return detail::refuse(Rule::out_of_host_memory, std::uint64_t{sizeof(detail::Context)});
    detail::Context& context = *allocator.context_;
    context.gl = functions;
    context.profile = profile;
    context.live = live;
    context.options = options;
    context.plain_uploads = detail::allows_plain_uploads(options);
    context.quirks = detail::query_quirks(functions);
    for (const detail::Direction direction : {detail::Direction::unpack, detail::Direction::pack})
      context.skips_to_clear[static_cast<unsigned>(direction)] = detail::skips_to_clear(context, direction);
    return allocator;
  }

  [[nodiscard]] const detail::Context& context() const {
    TEXSTORE_DETAIL_EXPECT(context_, "the allocator is empty");
    return *context_;
  }

  Verdict check_owned(const Texture& texture) const {
    return detail::TextureAccess::check_owner(context_.get(), "allocator", texture);
  }

  detail::Shared<detail::Context> context_;
};

}  // namespace gl

namespace detail {

/// What the loader needs beyond the public members.
struct AllocatorAccess {
  static Verdict check_usable(const gl::Allocator& gpu) {
    return detail::check_usable(gpu.context_.get(), "allocator");
  }
  static Verdict check_owned(const gl::Allocator& gpu, const gl::Texture& texture) { return gpu.check_owned(texture); }
  static Verdict check_budget(const gl::Allocator& usable, std::uint64_t bytes) {
    return detail::check_budget(*usable.context_, bytes);
  }
  static Result<Parameters> parameters(gl::Allocator& gpu, const gl::Texture& owned) {
    return query_parameters(*gpu.context_, owned);
  }

  static Result<gl::Texture> allocate_unsized(gl::Allocator& gpu, const Desc& desc) {
    return detail::allocate_unsized(gpu.context_, desc);
  }
};

}  // namespace detail
}  // namespace texstore
