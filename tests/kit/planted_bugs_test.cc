// Backends with one bug each, and the test of the kit that must find it.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <cstring>
#include <utility>

#include "formats/gl.h"
#include "tests/kit/kit_run.h"
#include "texgate/pixels.h"

namespace texgate::kit {
namespace {

void ExpectFound(const char* test, const Change& bug) {
  EXPECT_THAT(RunKit(bug, test).failed, ::testing::Contains(::testing::Key(test)));
}

size_t RowBytes(const tg_pixels& pixels, int32_t width) {
  return tg_pixel_bytes(pixels.format, pixels.type) * static_cast<size_t>(width);
}

tg_status UploadUpsideDown(void* self, const tg_upload_request* request) {
  const tg_box& box = request->box;
  for (int32_t y = 0; y < box.height; ++y) {
    tg_upload_request row = *request;
    tg_pixels& pixels = Own(row.pixels);
    pixels.data = static_cast<char*>(pixels.data) + static_cast<size_t>(y) * pixels.row_pitch;
    row.box = {box.x, box.y + box.height - 1 - y, box.z, box.width, 1, box.depth};
    Cpu().upload(self, &row);
  }
  return tg_ok();
}

tg_status ReadOverPadding(void* self, const tg_read_request* request) {
  const tg_pixels& pixels = *request->pixels;
  std::memset(pixels.data, 0, pixels.row_pitch * static_cast<size_t>(request->area.height - 1));
  return Cpu().read(self, request);
}

// Off by the least amount, in one texel.
tg_status ReadOneBitWrong(void* self, const tg_read_request* request) {
  const tg_status status = Cpu().read(self, request);
  *static_cast<uint8_t*>(request->pixels->data) ^= 1;
  return status;
}

tg_status DefineAndDropOthers(void* self, const tg_define_image_request* request) {
  const tg_status status = Cpu().define_image(self, request);
  if (request->destination.level != 0) return status;
  tg_define_image_request next = *request;
  next.destination.level = 1;
  next.image.width = 3;
  next.image.height = 2;
  next.pixels = nullptr;
  return Cpu().define_image(self, &next);
}

// The last level is defined, but left blank.
tg_status GenerateAllButLast(void* self, const tg_generate_mipmaps_request* request) {
  const tg_status status = Cpu().generate_mipmaps(self, request);
  tg_define_image_request last = {};
  last.size = sizeof last;
  last.destination = {request->storage, 0, request->levels.last_level};
  last.image = {request->levels.base.format, 1, 1, 1, 0, true};
  Cpu().define_image(self, &last);
  return status;
}

TEST(PlantedBugsTest, InTransfers) {
  const char* const upload = "upload/GL_RGB8/GL_RGB/GL_UNSIGNED_BYTE";
  ExpectFound(upload, Editing(&tg_backend::upload, [](auto& request) {
                Own(request.pixels).row_pitch = RowBytes(*request.pixels, request.box.width);
              }));
  ExpectFound(upload, [](tg_backend& table) { table.upload = UploadUpsideDown; });
  ExpectFound("region/GL_R8/GL_TEXTURE_3D", Editing(&tg_backend::upload, [](auto& request) {
                Own(request.pixels).image_pitch =
                    request.pixels->row_pitch * static_cast<size_t>(request.box.height);
              }));
  ExpectFound("levels/GL_RGBA8/GL_TEXTURE_CUBE_MAP",
              Editing(&tg_backend::upload, [](auto& request) { request.destination.face = 0; }));
  ExpectFound(
      "read/GL_RGBA8/GL_BGRA_EXT/GL_UNSIGNED_BYTE",
      Editing(&tg_backend::read, [](auto& request) { Own(request.pixels).format = GL_RGBA; }));
  for (const auto read : {ReadOverPadding, ReadOneBitWrong}) {
    for (const char* test :
         {"read/GL_RGBA8/GL_RGBA/GL_UNSIGNED_BYTE", "read/GL_R16F/GL_RED/GL_HALF_FLOAT",
          "read/GL_R32UI/GL_RGBA_INTEGER/GL_UNSIGNED_INT"}) {
      ExpectFound(test, [read](tg_backend& table) { table.read = read; });
    }
  }
}

TEST(PlantedBugsTest, InStorage) {
  // The alpha of the emulating format shows.
  ExpectFound("clear/GL_RGB8/scissored", Editing(&tg_backend::define_image, [](auto& request) {
                request.image.format = GL_RGBA8;
              }));
  ExpectFound(
      "upload/GL_RGBA32F/GL_RGBA/GL_FLOAT",
      Editing(&tg_backend::define_image, [](auto& request) { request.image.format = GL_RGBA16F; }));
  ExpectFound("region/GL_COMPRESSED_RGBA_S3TC_DXT5_EXT/GL_TEXTURE_2D",
              Editing(&tg_backend::define_image, [](auto& request) {
                request.image.format = GL_COMPRESSED_RGBA_S3TC_DXT3_EXT;
              }));
  ExpectFound("redefine/GL_RGBA8/GL_TEXTURE_2D",
              [](tg_backend& table) { table.define_image = DefineAndDropOthers; });
  ExpectFound("initial/GL_RGBA8", [](tg_backend& table) {
    table.define_image = [](void* self, const tg_define_image_request* request) {
      return request->initialize ? tg_ok() : Cpu().define_image(self, request);
    };
  });
  ExpectFound("mipmap/GL_RGBA8/GL_TEXTURE_2D/flat",
              [](tg_backend& table) { table.generate_mipmaps = GenerateAllButLast; });
  ExpectFound("initial/GL_R8", [](tg_backend& table) {
    table.define_levels = [](void* /*self*/, const auto* /*request*/) { return tg_device_lost(); };
  });
}

TEST(PlantedBugsTest, InCopies) {
  ExpectFound("copy/GL_RGBA8/GL_TEXTURE_2D_ARRAY",
              Editing(&tg_backend::copy, [](auto& request) { request.region.z = 0; }));
  ExpectFound("copy_image/GL_RGBA8/GL_TEXTURE_3D/GL_TEXTURE_CUBE_MAP",
              Editing(&tg_backend::copy_image, [](auto& request) {
                request.source.layer_count = request.destination.layer_count = 1;
              }));
}

TEST(PlantedBugsTest, InFills) {
  const Change unmasked = Editing(&tg_backend::fill, [](auto& fill) {
    if (fill.color_target_count != 0) std::fill_n(Own(fill.color_targets).mask, 4, true);
    fill.stencil_mask = 0xFF;
  });
  ExpectFound("clear/GL_RGB5_A1/masked", unmasked);
  ExpectFound("clear/GL_DEPTH24_STENCIL8/masked", unmasked);
  ExpectFound("multisample/GL_RGBA8/GL_RENDERBUFFER/4", unmasked);
  ExpectFound("clear/GL_RGBA8/scissored", Editing(&tg_backend::fill, [](auto& fill) {
                fill.area = {0, 0, 7, 5};
              }));
  ExpectFound("clear/GL_RGBA8/several",
              Editing(&tg_backend::fill, [](auto& fill) { fill.color_target_count = 1; }));
  ExpectFound("clear/GL_RGBA8/GL_TEXTURE_2D_ARRAY", Editing(&tg_backend::fill, [](auto& fill) {
                Own(fill.color_targets).plane.layer_count = 1;
              }));
  ExpectFound("clear/GL_RGBA16F/scissored", Editing(&tg_backend::fill, [](auto& fill) {
                for (double& value : fill.color) value = std::clamp(value, 0.0, 1.0);
              }));
  ExpectFound("blend/GL_RGBA16F/range", Editing(&tg_backend::fill, [](auto& fill) {
                for (double& value : fill.color) value = std::clamp(value, 0.0, 1.0);
              }));
  ExpectFound("blend/GL_RGBA8/factors", Editing(&tg_backend::fill, [](auto& fill) {
                std::fill_n(Own(Own(fill.color_targets).blend).color, 4, 0.0F);
              }));
}

TEST(PlantedBugsTest, InBlits) {
  ExpectFound("blit/GL_RGBA8/flipped", Editing(&tg_backend::blit, [](auto& blit) {
                if (blit.source.y0 > blit.source.y1) std::swap(blit.source.y0, blit.source.y1);
              }));
  ExpectFound("blit/GL_RGBA8/linear",
              Editing(&tg_backend::blit, [](auto& blit) { blit.filter = GL_NEAREST; }));
  const Change unscissored = Editing(&tg_backend::blit, [](auto& blit) {
    blit.writable = {0, 0, 7, 5};
  });
  ExpectFound("blit/GL_RGBA8/clipped", unscissored);
  ExpectFound("resolve/GL_RGBA8/4", unscissored);
  ExpectFound("blit/GL_DEPTH24_STENCIL8/depth",
              Editing(&tg_backend::blit, [](auto& blit) { blit.stencil = blit.depth; }));
}

TEST(PlantedBugsTest, InLookups) {
  const auto expect = [](const char* test, void (*edit)(tg_sample_request&)) {
    ExpectFound(test, Editing(&tg_backend::sample, edit));
  };
  expect("sample/GL_R8/GL_TEXTURE_2D/nearest", [](auto& lookup) { lookup.lod = 0; });
  expect("sample/GL_R8/GL_TEXTURE_2D/nearest",
         [](auto& lookup) { Own(lookup.sampler).wrap_t = GL_REPEAT; });
  expect("sample/GL_RGBA16F/GL_TEXTURE_2D/linear",
         [](auto& lookup) { lookup.coordinates[0] += 1.0F / 32; });
  expect("sample/GL_RGBA8/GL_TEXTURE_CUBE_MAP/linear",
         [](auto& lookup) { lookup.seamless = false; });
  expect("sample/GL_RGBA8/GL_TEXTURE_2D/swizzle",
         [](auto& lookup) { lookup.swizzle[3] = GL_ALPHA; });
  expect("sample/GL_RGBA8/GL_TEXTURE_2D/border",
         [](auto& lookup) { Own(lookup.sampler).border_color[1] = 0; });
  expect("sample/GL_RGBA8/GL_TEXTURE_2D/level_range",
         [](auto& lookup) { Own(lookup.sampler).max_lod = 1000; });
  expect("sample/GL_SRGB8/GL_TEXTURE_2D/nearest",
         [](auto& lookup) { Own(lookup.sampler).srgb_decode = GL_SKIP_DECODE_EXT; });
  expect("sample/GL_DEPTH_COMPONENT16/compare", [](auto& lookup) {
    if (lookup.sampler->compare_func == GL_LEQUAL) Own(lookup.sampler).compare_func = GL_LESS;
  });
}

}  // namespace
}  // namespace texgate::kit
