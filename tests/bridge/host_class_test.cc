// <texgate/backend.hpp>.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <array>
#include <stdexcept>
#include <string>

#include "tests/bridge/tables.h"
#include "texgate/backend.hpp"

namespace texgate::bridge {
namespace {

// Notes each call by a letter.
class Logger : public host::Backend {
 public:
  Logger(std::string& log, Overrides overrides) : log_(log), overrides_(overrides) {}
  ~Logger() override { log_ += '~'; }

  Overrides overrides() const override { return overrides_; }
  tg_status CreateStorage(const tg_create_storage_request& /*request*/, void*& storage) override {
    storage = this;
    return Note('S');
  }
  void DestroyStorage(void* /*storage*/) noexcept override { Note('s'); }
  tg_status DefineImage(const tg_define_image_request& /*request*/) override { return Note('D'); }
  tg_status DefineLevels(const tg_define_levels_request& /*request*/) override { return Note('L'); }
  tg_status GenerateMipmaps(const tg_generate_mipmaps_request& /*request*/) override {
    return Note('G');
  }
  tg_status Upload(const tg_upload_request& /*request*/) override { return Note('U'); }
  tg_status Copy(const tg_copy_request& /*request*/) override { return Note('C'); }
  tg_status Read(const tg_read_request& /*request*/) override { return Note('R'); }
  tg_status Fill(const tg_fill_request& request) override {
    if (request.stencil == 1) throw DeviceLost();
    if (request.stencil == 2) throw std::runtime_error("fill");
    return Note('F');
  }
  void Invalidate(const tg_invalidate_request& /*request*/) noexcept override { Note('I'); }
  tg_status Blit(const tg_blit_request& /*request*/) override { return Note('B'); }
  tg_status CopyImage(const tg_copy_image_request& /*request*/) override { return Note('X'); }
  tg_status Sample(const tg_sample_request& request, std::span<double, 4> result) override {
    result[3] = request.lod;
    return Note('T');
  }
  tg_status CreateBuffer(const tg_create_buffer_request& /*request*/, void*& buffer,
                         void*& data) override {
    buffer = this;
    data = bytes_.data();
    return Note('M');
  }
  void DestroyBuffer(void* /*buffer*/) noexcept override { Note('m'); }

 private:
  tg_status Note(char letter) {
    log_ += letter;
    return tg_ok();
  }

  std::string& log_;
  Overrides overrides_;
  std::array<char, 4> bytes_ = {};
};

TEST(HostClassTest, EachFunctionReachesItsMethod) {
  std::string log;
  {
    const auto backend = Open(
        host::TableOf(std::make_unique<Logger>(log, Logger::Overrides{true, true, true, true})));
    std::shared_ptr<Storage> storage;
    std::shared_ptr<BufferStorage> buffer;
    Texel texel = {};
    for (const Status& status :
         {backend->CreateStorage(TextureType::k2D, storage), backend->CreateBuffer(4, buffer),
          backend->DefineImage({}, {}), backend->DefineLevels(*storage, {}, false),
          backend->GenerateMipmaps(*storage, {}, false), backend->Upload({}, {}, {}),
          backend->Copy({}, {}), backend->Read({}, {}, {}), backend->Fill({}), backend->Blit({}),
          backend->CopyImage({}), backend->Sample({.storage = storage.get(), .lod = 3}, texel)}) {
      EXPECT_FALSE(status.failed());
    }
    backend->Invalidate({}, GL_COLOR, {});
    EXPECT_EQ(texel[3], 3);
  }
  EXPECT_EQ(log, "SMDLGUCRFBXTIms~");
}

TEST(HostClassTest, ExceptionsBecomeStatusesAndWhatIsNotOverriddenIsNull) {
  std::string log;
  const tg_backend table = host::TableOf(std::make_unique<Logger>(log, Logger::Overrides{}));
  EXPECT_FALSE(table.blit || table.copy_image || table.sample || table.create_buffer);
  tg_fill_request request = {};
  request.stencil = 1;
  EXPECT_EQ(table.fill(table.self, &request).code, TG_DEVICE_LOST);
  request.stencil = 2;
  EXPECT_EQ(table.fill(table.self, &request).code, TG_OUT_OF_MEMORY);
  table.destroy(table.self);
}

TEST(HostClassTest, NoBackendGivesATableThatIsRefused) {
  const tg_backend table = host::TableOf(nullptr);
  EXPECT_TRUE(std::holds_alternative<std::string>(TableBackend::Create(&table)));
}

}  // namespace
}  // namespace texgate::bridge
