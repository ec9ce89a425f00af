// What a host's functions are given, and what becomes of their answers.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <stdexcept>

#include "tests/bridge/tables.h"

namespace texgate::bridge {
namespace {

using ::testing::ElementsAre;
using ::testing::FieldsAre;

class TableBackendTest : public ::testing::Test {
 protected:
  // The answer of a function that has checked its request, to show that it ran.
  static tg_status Checked() { return tg_device_lost(); }

  void Start() {
    backend_ = Open(table_);
    storage_ = backend_->Borrow(&host_);
  }

  Host host_;
  tg_backend table_ = host_.Table();
  std::shared_ptr<TableBackend> backend_;
  std::shared_ptr<Storage> storage_;
};

TEST_F(TableBackendTest, StoragesKeepTheTableAliveAndOnlyOwnedOnesAreDestroyed) {
  Start();
  std::shared_ptr<Storage> created;
  ASSERT_FALSE(backend_->CreateStorage(TextureType::kCubeMapArray, created).failed());
  EXPECT_EQ(host_.target, GL_TEXTURE_CUBE_MAP_ARRAY);
  EXPECT_EQ(created->handle(), &host_.storages);
  host_.storages += 2;
  std::shared_ptr<Storage> adopted = backend_->Adopt(&host_.storages);
  storage_ = backend_->Borrow(&host_.storages);
  backend_.reset();
  created.reset();
  storage_.reset();
  EXPECT_EQ(host_.destroyed, 0);
  adopted.reset();
  EXPECT_EQ(host_.destroyed, 1);
  EXPECT_EQ(host_.storages_at_destroy, 1);
}

TEST_F(TableBackendTest, ADisownedTableIsNotDestroyed) {
  Open(table_)->Disown();
  EXPECT_EQ(host_.destroyed, 0);
}

TEST_F(TableBackendTest, StatusesArriveWithTheirCounts) {
  Start();
  host_.answer = tg_out_of_memory(10, 3);
  EXPECT_THAT(backend_->Fill({}), FieldsAre(true, 10, 3, false));
  host_.answer = tg_device_lost();
  EXPECT_THAT(backend_->Fill({}), FieldsAre(false, 0, 0, true));
  host_.answer = {-7, -1, -1};
  EXPECT_THAT(backend_->Fill({}), FieldsAre(true, 0, 0, false));
  std::shared_ptr<Storage> storage;
  EXPECT_TRUE(backend_->CreateStorage(TextureType::k2D, storage).out_of_memory);
  EXPECT_EQ(storage, nullptr);
  EXPECT_EQ(host_.storages, 0);
}

TEST_F(TableBackendTest, ANullHandleIsAFailure) {
  table_.create_storage = [](void* /*self*/, const auto* /*request*/, void** /*handle*/) {
    return tg_ok();
  };
  Start();
  EXPECT_TRUE(backend_->CreateStorage(TextureType::k2D, storage_).out_of_memory);
}

TEST_F(TableBackendTest, NoExceptionOfTheHostsGetsOut) {
  table_.fill = [](void* /*self*/, const auto* /*request*/) -> tg_status {
    throw std::runtime_error("fill");
  };
  table_.invalidate = [](void* /*self*/, const auto* /*request*/) { throw std::bad_alloc(); };
  table_.destroy_storage = [](void* /*self*/, void* /*storage*/) { throw std::bad_alloc(); };
  Start();
  EXPECT_TRUE(backend_->Fill({}).out_of_memory);
  EXPECT_NO_THROW(backend_->Invalidate({{storage_.get()}}, GL_COLOR, {0, 0, 1, 1}));
  EXPECT_NO_THROW(backend_->Adopt(&host_));
}

TEST_F(TableBackendTest, MissingOptionalFunctionsDoWhatTheHeaderSays) {
  Start();
  Texel texel = {9, 9, 9, 9};
  EXPECT_FALSE(backend_->Sample({.storage = storage_.get()}, texel).failed());
  EXPECT_THAT(texel, ElementsAre(0, 0, 0, 1));
  backend_->Invalidate({{storage_.get()}}, GL_COLOR, {0, 0, 1, 1});
  std::shared_ptr<BufferStorage> buffer;
  ASSERT_FALSE(backend_->CreateBuffer(64, buffer).failed());
  EXPECT_EQ(buffer->handle(), nullptr);
  EXPECT_EQ(std::count(buffer->data(), buffer->data() + 64, std::byte{}), 64);
}

TEST_F(TableBackendTest, PixelsCarryTheirLayoutAndTheirBuffer) {
  struct HostBuffer : BufferStorage {
    std::byte* data() override { return nullptr; }
    void* handle() override { return host; }
    void* host = nullptr;
  } buffer;
  buffer.host = &host_;
  table_.upload = [](void* self, const tg_upload_request* request) {
    EXPECT_EQ(request->size, sizeof *request);
    EXPECT_THAT(request->destination, FieldsAre(self, 4, 2));
    EXPECT_THAT(request->box, FieldsAre(1, 2, 3, 4, 5, 6));
    EXPECT_THAT(*request->pixels,
                FieldsAre(sizeof(tg_pixels), GL_RG, GL_FLOAT, 40, 400, nullptr, self, 8));
    return Checked();
  };
  Start();
  EXPECT_TRUE(backend_
                  ->Upload({storage_.get(), {4, 2}}, {{1, 2, 3}, {4, 5, 6}},
                           {nullptr, {GL_RG, GL_FLOAT}, 40, 400, &buffer, 8})
                  .device_lost);
}

TEST_F(TableBackendTest, AnUnsizedFormatArrivesSized) {
  table_.define_image = [](void* self, const tg_define_image_request* request) {
    EXPECT_THAT(request->image, FieldsAre(GL_RGBA32F, 4, 5, 6, 2, false));
    EXPECT_TRUE(request->initialize);
    EXPECT_EQ(request->pixels, nullptr);
    EXPECT_THAT(*request->copy,
                FieldsAre(FieldsAre(self, 1, 2, 3, 1), FieldsAre(4, 5, 6, 7), 8, 9, 10));
    return Checked();
  };
  Start();
  const ImageDefinition definition = {
      .image = {Format::Unsized({GL_RGBA, GL_FLOAT}), {4, 5, 6}, 2, false},
      .initialize = true,
      .copy = CopyRegion{{{storage_.get(), {1, 2}}, 3}, {4, 5, 6, 7}, {8, 9, 10}}};
  EXPECT_TRUE(backend_->DefineImage({storage_.get()}, definition).device_lost);
}

TEST_F(TableBackendTest, AFillCarriesEveryTarget) {
  table_.fill = [](void* self, const tg_fill_request* request) {
    EXPECT_EQ(request->color_target_count, kMaxColorAttachments);
    EXPECT_EQ(request->color_targets[0].blend, nullptr);
    const tg_color_target& last = request->color_targets[kMaxColorAttachments - 1];
    EXPECT_THAT(last.mask, ElementsAre(true, false, false, true));
    EXPECT_THAT(*last.blend, FieldsAre(GL_MIN, GL_MAX, GL_SRC_COLOR, GL_DST_COLOR, GL_SRC_ALPHA,
                                       GL_DST_ALPHA, ElementsAre(1, 2, 3, 4)));
    EXPECT_THAT(request->color, ElementsAre(5, 6, 7, 8));
    EXPECT_EQ(request->depth_target, nullptr);
    EXPECT_THAT(*request->stencil_target, FieldsAre(self, 0, 0, 2, 3));
    EXPECT_EQ(request->stencil, 0x12);
    EXPECT_EQ(request->stencil_mask, 0x34);
    return Checked();
  };
  Start();
  const BlendState blend = {GL_MIN,       GL_MAX,       GL_SRC_COLOR, GL_DST_COLOR,
                            GL_SRC_ALPHA, GL_DST_ALPHA, {1, 2, 3, 4}};
  std::array<ColorTarget, kMaxColorAttachments> targets = {};
  targets.back() = {{{storage_.get()}}, {true, false, false, true}, &blend};
  EXPECT_TRUE(backend_
                  ->Fill({.color_targets = targets,
                          .color = {5, 6, 7, 8},
                          .stencil_target = Plane{{storage_.get()}, 2, 3},
                          .stencil = 0x12,
                          .stencil_mask = 0x34})
                  .device_lost);
}

}  // namespace
}  // namespace texgate::bridge
