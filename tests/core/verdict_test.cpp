#include <algorithm>
#include <memory>

#include "tests/support/check.hpp"

using namespace test;

TEST_CASE("a verdict gives the first broken rule and allows the errors of all") {
  const Verdict verdict =
      validate(Desc{.target = Target::cube_map, .format = Format::rgba8, .width = 8, .height = 4, .levels = 9});
  CHECK(verdict.rule() == Rule::too_many_levels);
  CHECK(verdict.gl_error() == GlError::invalid_operation);
  CHECK(verdict.allows(GlError::invalid_operation));
  CHECK(verdict.allows(GlError::invalid_value));
  for (const GlError error : {GlError::none, GlError::invalid_enum, GlError::out_of_memory, GlError{0x1234}})
    CHECK_FALSE(verdict.allows(error));
}

TEST_CASE("an accepted verdict allows no error") {
  CHECK(Verdict{}.allows(GlError::none));
  CHECK_FALSE(Verdict{}.allows(GlError::invalid_value));
  CHECK(text(Verdict{}) == "accepted");
}

TEST_CASE("a message gives the GL error, the field, its value and the limit") {
  CHECK(text(validate(Desc{.format = Format::rgba8, .width = 8, .height = 8, .levels = 5})) ==
        "GL_INVALID_OPERATION: levels is 5, but 8x8 has at most 4");
  CHECK(text(validate(Desc{.format = Format::r8, .width = INT32_MIN})) ==
        "GL_INVALID_VALUE: width is -2147483648, but must be at least 1");
  CHECK(text(validate(Desc{.format = Format{0xAB}})) ==
        "GL_INVALID_ENUM: format is 0x00AB, which is not a known internal format");
  CHECK(text(layout_of({.format = Format::r8}, {.row_alignment = 0})) == "row_alignment is 0, but must be at least 1");
}

TEST_CASE("no rule has more placeholders than a verdict has facts, and none can fill the buffer") {
  for (const detail::RuleRow& row : detail::rule_rows) {
    const std::string_view pattern = row.text;
    CHECK(std::count(pattern.begin(), pattern.end(), '{') <= 5);
    CHECK(pattern.size() < 100);
  }
}

TEST_CASE("a result holds a move-only value or a verdict") {
  Result<std::unique_ptr<int>> value = std::make_unique<int>(7);
  CHECK(value.verdict().ok());
  CHECK(**std::move(value) == 7);

  const Result<int> failed = validate(Desc{});
  CHECK_FALSE(failed);
  CHECK(failed.value_or(3) == 3);
  CHECK_FALSE(failed == 0);
}

TEST_CASE("extensions are found by their GL and WebGL names") {
  for (const char* name : {"GL_EXT_texture_compression_s3tc", "EXT_texture_compression_s3tc",
                           "WEBGL_compressed_texture_s3tc", "gl_webgl_compressed_texture_s3tc"}) {
    CHECK(find_extension(name) == Extension::ext_texture_compression_s3tc);
  }
  for (const char* name : {"", "GL_", " ", "GL_EXT_texture_compression"}) CHECK_FALSE(find_extension(name));
  for (unsigned i = 0; i < detail::extension_count; ++i) {
    const auto extension = static_cast<Extension>(i);
    CHECK(find_extension(name_of(extension)) == extension);
  }
}
