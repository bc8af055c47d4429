// Seeded sequences of clears, copies, resizes and downloads, against a plain CPU model.
#include <cstdlib>
#include <optional>

#include "drawing_state.hpp"
#include "shadow.hpp"

using namespace test;

namespace {

/// One of each way to be stored, among those whose bytes a driver must keep.
constexpr Format formats[] = {Format::r8,
                              Format::rgb8,
                              Format::rgba8,
                              Format::srgb8_alpha8,
                              Format::srgb8,
                              Format::rgba8_snorm,
                              Format::rgb565,
                              Format::rgb10_a2,
                              Format::rg16f,
                              Format::r32f,
                              Format::rgba32f,
                              Format::rgb9_e5,
                              Format::r32ui,
                              Format::rg8i,
                              Format::rg32ui,
                              Format::rgba32ui,
                              Format::rgba16,
                              Format::rgba4,
                              Format::bgra8,
                              Format::luminance8_alpha8,
                              Format::alpha8,
                              Format::rgb8ui,
                              Format::eac_r11,
                              Format::depth_component16,
                              Format::depth_component32f,
                              Format::depth24_stencil8,
                              Format::stencil_index8,
                              Format::bc1_rgba,
                              Format::bc3,
                              Format::bc3_srgb,
                              Format::bc7,
                              Format::etc2_rgb8,
                              Format::astc_5x4};

/// How often to go through the formats. TEXSTORE_TEST_SWEEPS asks for a longer search.
int sweeps() {
  const char* asked = std::getenv("TEXSTORE_TEST_SWEEPS");
  return asked != nullptr ? std::stoi(asked) : 1;
}

struct Pair {
  gl::Texture texture;
  Shadow shadow;
};

class Sequence {
 public:
  Sequence(Random& random, gl::Allocator& gpu, bool direct_calls)
      : random_(random), gpu_(gpu), direct_calls_(direct_calls) {}

  void run(Format format) {
    log_.str("");
    pairs_.clear();
    add(format);
    add(random_.one_in(2) ? format : compatible_with(format));
    {
      const bool restores = gpu_.options().restore_state;
      std::optional<HostileState> hostile;
      if (restores) hostile.emplace(random_);
      DrawingState drawing(random_);
      drawing.expects_restored = restores;
      for (int step = 0; step < 7; ++step)
        (this->*random_.pick({&Sequence::clear, &Sequence::copy, &Sequence::copy, &Sequence::resize,
                              &Sequence::download}))(pick());
      for (auto& [readback, expected] : in_flight_) {
        Bytes bytes = zeros(readback.size_bytes());
        done(readback.finish(bytes));
        CHECK_MESSAGE(bytes == expected, log_.str());
      }
      in_flight_.clear();
      done(gpu_.poll_errors());
    }
    CHECK(gpu_.take_pending_error() == GlError::none);
    CHECK(gpu_.usage().bytes == pairs_[0].shadow.bytes.size() + pairs_[1].shadow.bytes.size());
    for (const Pair& pair : pairs_) CHECK_MESSAGE(matches(pair), log_.str());
  }

  int copies = 0;

 private:
  Pair& pick() { return pairs_[random_.word() % 2]; }
  void done(const Verdict& verdict) { REQUIRE_MESSAGE(verdict.ok(), text(verdict), log_.str()); }

  /// ES can only sample some formats, which costs a software driver a compilation each.
  bool matches(const Pair& pair) {
    Bytes bytes = zeros(pair.shadow.bytes.size());
    if (on_es() && gpu_.download(pair.texture, pair.shadow.layout, bytes)) return bytes == pair.shadow.bytes;
    return holds(pair.texture.name(), pair.shadow.layout, pair.shadow.bytes);
  }

  Format compatible_with(Format format) {
    for (;;) {
      const Format other = random_.pick(formats);
      const Desc one_block = {.format = format, .width = info(format).block.width, .height = info(format).block.height};
      // Bytes that are tame in one format need not be in another, so the floats keep to themselves.
      const auto is_plain = [](Format f) {
        return info(f).compressed || info(f).component_type == ComponentType::uint ||
               info(f).component_type == ComponentType::unorm;
      };
      if (other == format || (live().supports(other) && is_plain(format) && is_plain(other) &&
                              detail::check_copy(one_block, region_of(one_block, 0),
                                                 {.format = other, .width = 20, .height = 20}, {}, live())))
        return other;
    }
  }

  Desc random_desc(Format format, std::optional<Target> target = {}) {
    for (;;) {
      const Desc desc = random_.desc(target ? *target : random_.pick(all_targets), format, 21);
      if (!info(desc.target).multisample && validate(desc, live())) return desc;
    }
  }

  void add(Format format) {
    Shadow shadow(random_desc(format));
    log_ << "\n" << pairs_.size() << " is " << shadow.desc();
    shadow.bytes = tame_pixels(random_, shadow.layout);
    pairs_.push_back({must(gpu_.allocate(shadow.desc())), shadow});
    done(gpu_.upload(pairs_.back().texture, shadow.layout, shadow.bytes));
  }

  Region random_region(const Shadow& shadow) {
    Region region = region_of(shadow.desc(), random_.one_in(2) ? 0 : random_.between(0, shadow.desc().levels - 1));
    const auto cut = [&](int& start, int& size, int step) {
      if (random_.one_in(3)) return;
      const int whole = size;
      start = random_.between(0, (whole - 1) / step) * step;
      size = std::min(whole - start, random_.between(1, (whole + step - 1) / step) * step);
    };
    cut(region.x, region.width, shadow.block().width);
    cut(region.y, region.height, shadow.block().height);
    cut(region.z, region.depth, 1);
    return region;
  }

  void clear(Pair& pair) {
    Shadow& shadow = pair.shadow;
    const Bytes texel =
        random_.one_in(2) ? Bytes() : tame_pixels(random_, must(layout_of({.format = shadow.desc().format})));
    const bool all = random_.one_in(4);
    const Region region = random_region(shadow);
    log_ << "\nclear " << &pair - pairs_.data() << (texel.empty() ? " to zero, " : " to a value, ")
         << (all ? "all, not " : "") << region;
    done(all ? gpu_.clear(pair.texture, texel) : gpu_.clear_region(pair.texture, region, texel));
    for (int level = 0; level < (all ? shadow.desc().levels : 1); ++level)
      shadow.write(shadow.in_blocks(all ? region_of(shadow.desc(), level) : region), texel.empty() ? zeros(1) : texel);
  }

  /// Only ES may lack a way: without the call for what no framebuffer holds, or for the edge of blocks that it cannot
  /// read.
  bool has_no_way(const Verdict& verdict, Format format) {
    if (verdict || !on_es() || (direct_calls_ && detail::has(live(), detail::Feature::copy_image))) return false;
    REQUIRE_MESSAGE(mentions(verdict, "glCopyImageSubData"), text(verdict), log_.str());
    const bool drawable = detail::has(live(), detail::row_of(format).renderable) &&
                          info(format).component_type != ComponentType::snorm && format != Format::alpha8;
    CHECK_MESSAGE(!drawable, log_.str());
    return true;
  }

  void copy(Pair& from) {
    for (int attempt = 0; attempt < 50; ++attempt) {
      Pair& to = pick();
      const Region source = random_region(from.shadow);
      const RegionCorner corner = detail::corner_of(random_region(to.shadow));
      const Verdict verdict = gpu_.copy(from.texture, source, to.texture, corner);
      if (verdict.rule() == Rule::region_out_of_bounds || verdict.rule() == Rule::block_cut ||
          verdict.rule() == Rule::copy_overlap)
        continue;
      log_ << "\ncopy " << &from - pairs_.data() << ' ' << source << " to " << &to - pairs_.data() << ' '
           << Region{corner.level, corner.x, corner.y, corner.z};
      if (has_no_way(verdict, from.shadow.desc().format)) return;
      done(verdict);
      const Region blocks = from.shadow.in_blocks(source);
      const Region start = to.shadow.in_blocks({corner.level, corner.x, corner.y, corner.z});
      to.shadow.write({start.level, start.x, start.y, start.z, blocks.width, blocks.height, blocks.depth},
                      from.shadow.read(blocks));
      ++copies;
      return;
    }
  }

  void resize(Pair& pair) {
    const Desc before = pair.shadow.desc();
    Shadow after(random_desc(before.format, random_.one_in(4) ? std::nullopt : std::optional(before.target)));
    log_ << "\nresize " << &pair - pairs_.data() << " to " << after.desc();
    Result<gl::Texture> texture = gpu_.resized(pair.texture, after.desc());
    if (has_no_way(texture.verdict(), before.format)) return;
    done(texture.verdict());
    for (int level = 0; level < std::min(before.levels, after.desc().levels); ++level) {
      const Region a = pair.shadow.in_blocks(region_of(before, level));
      const Region b = after.in_blocks(region_of(after.desc(), level));
      const Region common = {
          level, 0, 0, 0, std::min(a.width, b.width), std::min(a.height, b.height), std::min(a.depth, b.depth)};
      after.write(common, pair.shadow.read(common));
    }
    pair = {*std::move(texture), after};
  }

  void download(Pair& pair) {
    const Region region = random_region(pair.shadow);
    const Bytes expected = pair.shadow.read(pair.shadow.in_blocks(region));
    log_ << "\ndownload " << &pair - pairs_.data() << ' ' << region;
    Bytes bytes = zeros(expected.size());
    const Verdict verdict = gpu_.download_region(pair.texture, region, bytes);
    if (on_es() && verdict.rule() == Rule::not_readable &&
        mentions(verdict, std::string(info(pair.shadow.desc().format).name)))
      return;
    done(verdict);
    CHECK_MESSAGE(bytes == expected, log_.str());
    in_flight_.emplace_back(must(gpu_.start_download(pair.texture, region)), expected);
  }

  Random& random_;
  gl::Allocator& gpu_;
  bool direct_calls_;
  std::vector<Pair> pairs_;
  std::vector<std::pair<gl::Readback, Bytes>> in_flight_;
  std::ostringstream log_;
};

}  // namespace

TEST_CASE(
    "random sequences match a plain model on every path, with the direct calls and without, under hostile state") {
  Random random(110);
  for (const gl::Path path : available_paths()) {
    for (const bool direct_calls : {true, false}) {
      const gl::Functions with = direct_calls ? functions() : without_direct_calls();
      gl::Allocator careful = allocator({path}, with);
      gl::Allocator quick = allocator({.path = path, .restore_state = false, .check_errors = false}, with);
      int copies = 0;
      for (int round = 0; round < sweeps(); ++round) {
        for (const Format format : formats) {
          if (!live().supports(format)) continue;
          const bool is_quick = random.one_in(3);
          INFO("path ", static_cast<int>(path), ", direct calls ", direct_calls, ", quick ", is_quick);
          Sequence sequence(random, is_quick ? quick : careful, direct_calls);
          sequence.run(format);
          copies += sequence.copies;
        }
      }
      CHECK(copies > 10);
    }
  }
}
