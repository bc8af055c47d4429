// The differential test of glCopyImageSubData, glClearTexSubImage and glGetTextureSubImage.
#include <map>
#include <optional>

#include "tests/support/data.hpp"
#include "tests/support/driver.hpp"

using namespace test;

namespace {

enum class Call { copy, clear, download };

struct Case {
  Call call;
  Desc desc;
  Region region;
  Transfer transfer = {};
  Desc to = {};
  RegionCorner corner = {};
  Verdict verdict = {};
  GlError error = GlError::none;
};

struct Departure {
  const char* summary;
  bool (*excuses)(const Case&);
};

bool cuts_source(const Case& c) {
  Verdict verdict;
  detail::check_inside(verdict, c.desc, c.region);
  return !verdict;
}

bool is_legacy(const Desc& desc) {
  return info(desc.format).bits.luminance != 0 || info(desc.format).base_format == GL_ALPHA;
}

bool is_bad_pair(const Case& c) {
  Verdict verdict;
  detail::check_pair_on(verdict, c.transfer, live());
  return c.transfer != Transfer{} && !verdict;
}

// docs/drivers.md repeats this list, and a test keeps the two alike.
constexpr Departure departures[] = {
    {"ANGLE copies between any uncompressed formats of one size (ES 3.2 table 16.4)",
     [](const Case& c) {
       return on_angle() && c.verdict.rule() == Rule::copy_formats && !info(c.desc.format).compressed &&
              !info(c.to.format).compressed && c.error == GlError::none;
     }},
    {"A partial block at the source's edge can be copied anywhere, and counts as no texel (18.3.2)",
     [](const Case& c) {
       const Block& block = info(c.desc.format).block;
       const bool partial = c.region.width % block.width != 0 || c.region.height % block.height != 0;
       return c.call == Call::copy && partial && !cuts_source(c) && c.error == GlError::none;
     }},
    {"Mesa lets a download of blocks end at the edge without starting at 0 (8.11.4)",
     [](const Case& c) {
       return c.call == Call::download && c.verdict.rule() == Rule::block_cut && !cuts_source(c) &&
              c.error == GlError::none;
     }},
    {"Mesa refuses a download that decodes blocks if it cuts through them (8.11.4)",
     [](const Case& c) {
       return c.call == Call::download && c.transfer != Transfer{} && cuts_source(c) &&
              c.error == GlError::invalid_value;
     }},
    {"Mesa judges pixel formats and types loosely (8.4.4, 8.21)",
     [](const Case& c) {
       const bool lax = c.call == Call::clear && (on_es() || info(c.desc.format).base_format == GL_STENCIL_INDEX);
       return !on_angle() && (is_bad_pair(c) ||
                              (lax && c.verdict.rule() == Rule::transfer_not_for_format && c.error == GlError::none));
     }},
};

class Differ {
 public:
  void run(Call call) {
    const gl::Texture texture = random_texture({});
    const Desc& desc = texture.desc();
    const gl::Texture other = random_texture(random_.one_in(6) ? std::nullopt : std::optional(desc));
    for (int round = 0; round < 10; ++round) {
      Case c = {call, desc, random_region(desc)};
      if (call == Call::copy && !copy(c, texture, other)) continue;
      // ANGLE crashes on a clear of alpha or luminance in a transfer that it does not know for them.
      if (call == Call::clear && on_angle() && is_legacy(desc)) continue;
      if (call == Call::clear) clear(c, texture);
      if (call == Call::download) download(c, texture);
      settle(c);
    }
  }

  int accepted = 0;
  int refused = 0;
  int disagreements = 0;
  std::map<std::string, int> excused;

 private:
  /// Like another, mostly in the size of its block and in its samples.
  gl::Texture random_texture(const std::optional<Desc>& like) {
    for (;;) {
      Desc desc = random_.desc(14);
      if (like && random_.one_in(20)) desc = *like;
      if (info(desc.target).multisample) desc.samples = live().limits.max_integer_samples;
      const bool alike =
          !like || (info(desc.format).block.bytes == info(like->format).block.bytes && desc.samples == like->samples);
      if (!alike) continue;
      if (Result<gl::Texture> texture = gpu_.allocate(desc)) return *std::move(texture);
    }
  }

  Region random_region(const Desc& desc) {
    Region region = region_of(desc, random_.between(0, desc.levels - 1));
    const Block& block = info(desc.format).block;
    const auto cut = [&](int& start, int& size, int step) {
      const int whole = size;
      start = random_.one_in(2) ? 0 : random_.between(0, (whole - 1) / step) * step;
      size = random_.one_in(3) ? whole - start : std::min(whole - start, step);
    };
    cut(region.x, region.width, block.width);
    cut(region.y, region.height, block.height);
    cut(region.z, region.depth, block.depth);
    int& field =
        region.*random_.pick({&Region::x, &Region::y, &Region::z, &Region::width, &Region::height, &Region::depth});
    switch (random_.between(0, 11)) {
      case 0: ++field; break;
      case 1: field = random_.pick({-1, 1000}); break;
      case 2: region.level = random_.pick({-1, desc.levels, 40}); break;
      default: break;
    }
    return region;
  }

  Transfer random_transfer(const Desc& desc) {
    const Transfer own =
        info(desc.format).compressed ? Transfer{GL_RGBA, GL_UNSIGNED_BYTE} : info(desc.format).transfer;
    const Transfer any = {random_.pick(detail::pixel_formats).value, random_.pick(detail::pixel_types).value};
    return random_.pick({own, own, own, own, own, Transfer{own.format, any.type}, Transfer{any.format, own.type},
                         Transfer{0x1234, own.type}});
  }

  bool copy(Case& c, const gl::Texture& from, const gl::Texture& to) {
    c.to = to.desc();
    c.corner = detail::corner_of(random_region(c.to));
    // One call takes one row of a 1D array, and has its layer in z.
    const bool from_rows = c.desc.target == Target::texture_1d_array;
    const bool to_rows = c.to.target == Target::texture_1d_array;
    if (from_rows || to_rows) c.region.height = std::min(c.region.height, info(c.desc.format).block.height);
    if (from_rows || to_rows) c.region.depth = 1;
    c.verdict = validate_copy(c.desc, c.region, c.to, c.corner, live());
    // Mesa looks the faces of a cube up before it checks their range, and crashes.
    const auto past_cube = [&](const Desc& desc, int z) {
      return desc.target == Target::cube_map && (z < 0 || z + c.region.depth > 6 || z > 5);
    };
    if (!on_angle() && (past_cube(c.desc, c.region.z) || past_cube(c.to, c.corner.z))) return false;
    // ANGLE takes alpha and luminance for any format of their size, and then divides by zero.
    if (on_angle() && c.verdict.rule() == Rule::copy_formats && (is_legacy(c.desc) || is_legacy(c.to))) return false;
    const Region& r = c.region;
    const RegionCorner& at = c.corner;
    static const auto call = reinterpret_cast<PFNGLCOPYIMAGESUBDATAPROC>(
        get_proc(on_es() && live().version < 32 ? "glCopyImageSubDataOES" : "glCopyImageSubData"));
    call(from.name(), gl_enum(c.desc.target), r.level, r.x, from_rows ? r.z : r.y, from_rows ? r.y : r.z, to.name(),
         gl_enum(c.to.target), at.level, at.x, to_rows ? at.z : at.y, to_rows ? at.y : at.z, r.width, r.height,
         r.depth);
    return true;
  }

  void clear(Case& c, const gl::Texture& texture) {
    c.transfer = random_transfer(c.desc);
    c.verdict = validate_clear(c.desc, c.region, c.transfer, live());
    const auto& [level, x, y, z, width, height, depth] = c.region;
    static const auto call =
        reinterpret_cast<PFNGLCLEARTEXSUBIMAGEPROC>(get_proc(on_es() ? "glClearTexSubImageEXT" : "glClearTexSubImage"));
    call(texture.name(), level, x, y, z, width, height, depth, c.transfer.format, c.transfer.type, ample_.data());
  }

  void download(Case& c, const gl::Texture& texture) {
    // Mesa only prints a complaint when it is asked to decode ASTC.
    const bool blocks =
        info(c.desc.format).compressed && (detail::is_astc(detail::row_of(c.desc.format).codec) || !random_.one_in(4));
    if (!blocks) c.transfer = random_transfer(c.desc);
    c.verdict = validate_download(c.desc, c.region, c.transfer, live());
    const auto& [level, x, y, z, width, height, depth] = c.region;
    const auto size = static_cast<GLsizei>(ample_.size());
    blocks ? glGetCompressedTextureSubImage(texture.name(), level, x, y, z, width, height, depth, size, ample_.data())
           : glGetTextureSubImage(texture.name(), level, x, y, z, width, height, depth, c.transfer.format,
                                  c.transfer.type, size, ample_.data());
  }

  void settle(Case& c) {
    c.error = driver_error();
    ++(c.verdict ? accepted : refused);
    if (c.verdict.allows(c.error)) return;
    for (const Departure& departure : departures) {
      if (departure.excuses(c)) return void(++excused[departure.summary]);
    }
    if (++disagreements > 2000) return;
    std::ostringstream out;
    out << "DISAGREE " << static_cast<int>(c.call) << ' ' << c.verdict.rule() << ' ' << c.error << " | " << c.desc
        << ", " << c.region << ", " << detail::pixel_format(c.transfer.format).name << ' '
        << detail::pixel_type(c.transfer.type).name << " to " << c.to << " at " << c.corner.level << ':' << c.corner.x
        << ',' << c.corner.y << ',' << c.corner.z << " | " << c.verdict;
    std::puts(out.str().c_str());
  }

  Random random_{140};
  gl::Allocator gpu_ = allocator();
  Bytes ample_ = zeros(1 << 16);
};

}  // namespace

TEST_CASE("copies, clears and downloads of a region get the verdicts that the driver gives") {
  const std::pair<Call, detail::Feature> calls[] = {{Call::copy, detail::Feature::copy_image},
                                                    {Call::clear, detail::Feature::clear_texture},
                                                    {Call::download, detail::Feature::get_sub_image}};
  for (const auto& [call, feature] : calls) {
    if (!detail::has(live(), feature)) continue;
    Differ differ;
    for (int round = 0; round < rounds(200); ++round) differ.run(call);
    std::printf("call %d: %d accepted, %d refused\n", static_cast<int>(call), differ.accepted, differ.refused);
    for (const auto& [summary, count] : differ.excused) std::printf("  %6d excused: %s\n", count, summary.c_str());
    CHECK(differ.disagreements == 0);
    CHECK(std::min(differ.accepted, differ.refused) * 10 > differ.accepted + differ.refused);
  }
}

TEST_CASE("a profile without a call says what it needs") {
  constexpr Desc dot = {.format = Format::r8};
  static_assert(validate_copy(dot, {}, dot, {}, profiles::gles32).ok() &&
                validate_clear(dot, {}, {}, profiles::gl44).ok());
  CHECK(mentions(validate_copy(dot, {}, dot, {}, profiles::gl42), "glCopyImageSubData needs OpenGL 4.3"));
  CHECK(mentions(validate_clear(dot, {}, {}, profiles::gles32), "glClearTexSubImage needs GL_EXT_clear_texture"));
  CHECK(mentions(validate_download(dot, {}, {}, profiles::gl44), "glGetTextureSubImage needs OpenGL 4.5"));
}

TEST_CASE("the manual lists every departure in these calls") {
  if (on_webgl()) return;  // where the page is out of reach
  const std::string page = read_text(TEXSTORE_SOURCE_DIR "/docs/drivers.md");
  for (const Departure& departure : departures)
    CHECK_MESSAGE(page.find(departure.summary) != std::string::npos, std::string(departure.summary));
}
