#include "tests/support/check.hpp"
#include "tests/support/wild.hpp"

using namespace test;
using namespace texstore::profiles;

TEST_CASE("verdicts that other texture code got wrong") {
  for (const std::uint32_t unsized : {0x1908U, 0x84EEU}) {
    CHECK(validate(Desc{.format = Format{unsized}}).gl_error() == GlError::invalid_enum);
    CHECK(mentions(validate(Desc{.format = Format{unsized}}), "unsized"));
  }
  CHECK(validate(Desc{Target::texture_3d, Format::etc2_rgb8, 4, 4, 4}, gl46).gl_error() == GlError::invalid_operation);
  CHECK(validate(Desc{Target::texture_3d, Format::bc7, 4, 4, 4}, gl46).ok());

  const Transfer rg_half = {0x8227, 0x140B};
  CHECK(validate(Format::rgba16f, rg_half, gl46).ok());
  CHECK(validate(Format::rgba16f, rg_half, gles32).gl_error() == GlError::invalid_operation);
}

TEST_CASE("a refusal names the version or extension that is missing") {
  CHECK(text(validate(Desc{.format = Format::stencil_index8}, gl43)) ==
        "GL_INVALID_ENUM: format GL_STENCIL_INDEX8 needs OpenGL 4.4 or GL_ARB_texture_stencil8");
  CHECK(mentions(validate(Desc{Target::cube_map_array, Format::r8}, gles31),
                 "needs OpenGL ES 3.2 or GL_OES_texture_cube_map_array"));
  CHECK(mentions(validate(Desc{.format = Format::bc3}, webgl2), "needs WEBGL_compressed_texture_s3tc"));
  CHECK(mentions(validate(Desc{.format = Format::luminance32f}, gles30),
                 "needs GL_OES_texture_float and GL_EXT_texture_storage"));
  CHECK(
      text(validate(Desc{.format = Format::bc3_srgb}, gles30)).ends_with("needs GL_EXT_texture_compression_s3tc_srgb"));
  CHECK(mentions(validate(Desc{Target::texture_1d, Format::r8}, gles32), "needs another API than OpenGL ES 3.2"));
  CHECK(mentions(validate(Desc{Target::texture_3d, Format::astc_4x4}, gles32),
                 "without GL_KHR_texture_compression_astc_sliced_3d"));
  CHECK(mentions(validate({.entry = Entry::texture_storage_2d, .internal_format = 0x8058}, gl44),
                 "glTextureStorage2D needs OpenGL 4.5 or GL_ARB_direct_state_access"));
}

TEST_CASE("a feature arrives with its version, or earlier with its extension") {
  const struct {
    Desc desc;
    Profile before, with;
    Extension extension;
  } cases[] = {
      {{.format = Format::stencil_index8}, gl43, gl44, Extension::arb_texture_stencil8},
      {{.format = Format::stencil_index8}, gles31, gles32, Extension::oes_texture_stencil8},
      {{.format = Format::rgb565}, gl40, gl41, Extension::arb_es2_compatibility},
      {{.format = Format::bc7}, gl41, gl42, Extension::arb_texture_compression_bptc},
      {{.format = Format::eac_r11}, gl42, gl43, Extension::arb_es3_compatibility},
      {{.format = Format::astc_8x8}, gles31, gles32, Extension::khr_texture_compression_astc_ldr},
      {{Target::cube_map_array, Format::r8}, gl33, gl40, Extension::arb_texture_cube_map_array},
      {{Target::cube_map_array, Format::r8}, gles31, gles32, Extension::ext_texture_cube_map_array},
      {{Target::texture_2d_multisample_array, Format::r8},
       gles31,
       gles32,
       Extension::oes_texture_storage_multisample_2d_array},
      {{Target::texture_2d_multisample, Format::r32f}, gles31, gles32, Extension::ext_color_buffer_float},
  };
  for (const auto& row : cases) {
    CAPTURE(row.desc);
    CHECK_FALSE(validate(row.desc, row.before));
    CHECK(validate(row.desc, row.with));
    CHECK(validate(row.desc, row.before.with(row.extension)));
    CHECK(row.before.with(row.extension).without(row.extension) == row.before);
  }
}

TEST_CASE("the named profiles stop at the limits of their specifications' state tables") {
  const struct {
    Profile profile;
    int side, volume, layers;
  } cases[] = {{gl33, 1024, 256, 256},   {gl40, 1024, 256, 256},   {gl41, 16384, 2048, 2048}, {gl46, 16384, 2048, 2048},
               {gles30, 2048, 256, 256}, {gles32, 2048, 256, 256}, {webgl2, 2048, 256, 256}};
  for (const auto& row : cases) {
    for (const int over : {0, 1}) {
      CHECK(validate(Desc{Target::texture_2d, Format::r8, 1, row.side + over}, row.profile).ok() == (over == 0));
      CHECK(validate(Desc{Target::cube_map, Format::r8, row.side + over, row.side + over}, row.profile).ok() ==
            (over == 0));
      CHECK(validate(Desc{Target::texture_3d, Format::r8, 1, 1, row.volume + over}, row.profile).ok() == (over == 0));
      CHECK(validate(Desc{Target::texture_2d_array, Format::r8, 1, 1, 1, row.layers + over}, row.profile).ok() ==
            (over == 0));
    }
  }
  CHECK(validate(Desc{Target::cube_map_array, Format::r8, 1, 1, 1, 341}, gl46).ok());
  CHECK(mentions(validate(Desc{Target::cube_map_array, Format::r8, 1, 1, 1, 342}, gl46), "2052 in layer-faces"));
}

TEST_CASE("without glTexStorage a description gets glTexImage's verdict, and a raw call gets none") {
  const Desc desc = {.format = Format::rgba8, .width = 8, .height = 8, .levels = 4};
  CHECK(validate(desc, gl33).ok());
  CHECK(validate(storage_call(desc), gl41).rule() == Rule::entry_unavailable);
  CHECK(validate(Desc{.format = Format::stencil_index8}, gl41).gl_error() == GlError::invalid_value);
  CHECK(validate(Desc{.format = Format::bc7}, gl41).gl_error() == GlError::invalid_enum);
}

TEST_CASE("a description and its raw call get the same verdict, and any accepts whatever a profile does") {
  Random random(6);
  for (int round = 0; round < 50'000; ++round) {
    const Desc desc = wild_desc(random);
    const Profile profile =
        random.pick({gl43, gl46.with(Extension::ext_texture_compression_s3tc), gles30, gles32, webgl2, any});
    const Verdict verdict = validate(desc, profile);
    if (verdict && !validate(desc)) FAIL("any refuses ", desc);
    // A call has no argument for an unused count, and cannot tell a proxy from an unknown target.
    const Verdict shape = layout_of(desc).verdict();
    if (shape.rule() == Rule::unused_count || shape.rule() == Rule::unknown_target || !profile.supports(desc.target))
      continue;
    if (!shape && shape.allows(GlError::invalid_value)) continue;
    if (info(desc.target).multisample && desc.levels != 1) continue;
    const Verdict raw = validate(storage_call(desc), profile);
    if (desc.layers <= INT32_MAX / 6 && (raw.ok() != verdict.ok() || !raw.allows(verdict.gl_error())))
      FAIL(desc, ": ", verdict, " or ", raw);
  }
}

TEST_CASE("raw calls take the extremes of GLenum and GLsizei") {
  Random random(7);
  const auto extreme = [&] { return random.pick({INT32_MIN, -1, 0, 1, 6, INT32_MAX}); };
  for (int round = 0; round < 50'000; ++round) {
    const StorageCall call = {static_cast<Entry>(random.between(0, 10)),
                              random.pick({static_cast<unsigned>(random.pick(all_targets)), 0x900BU, UINT32_MAX}),
                              extreme(),
                              random.pick({0x8058U, 0x8C00U, UINT32_MAX}),
                              extreme(),
                              extreme(),
                              extreme(),
                              extreme()};
    const Verdict verdict = validate(call, random.pick({gl46, gles32, webgl2, any}));
    if (verdict && (call.width < 1 || call.target == UINT32_MAX || call.internal_format == UINT32_MAX))
      FAIL("accepted width ", call.width);
    if (text(verdict).empty()) FAIL("no message");
  }
}

TEST_CASE("choose_format gives the first format that the profile can hold for the description") {
  const Desc albedo = {.width = 30, .height = 30};
  const auto choose = [&](const Profile& profile) {
    return choose_format(albedo, {Format::bc7, Format::astc_6x6, Format::etc2_rgba8, Format::rgba8}, profile);
  };
  CHECK(choose(gl46) == Format::bc7);
  CHECK(choose(gles32) == Format::astc_6x6);
  CHECK(choose(gles30) == Format::etc2_rgba8);
  CHECK(choose(webgl2.with(Extension::ext_texture_compression_bptc)) == Format::rgba8);  // 30 is not in whole blocks
  CHECK(text(choose_format(albedo, {Format::bc7}, gl33)) ==
        "none of the 1 formats fits, the first because of format_unavailable");
}
