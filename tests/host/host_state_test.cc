// The host's share of a context: its variables, capabilities, errors, labels and buffers.
#include <array>
#include <map>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "tests/host/driver.h"

namespace texgate::host {
namespace {

using testing::ElementsAre;

class Rasteriser : public Host {
 public:
  bool GetState(tg_enum pname, std::optional<uint32_t> index, tg_state_value& value) override {
    asked.push_back(pname);
    if (pname == GL_LINE_WIDTH) throw std::runtime_error("not for GL");
    if (pname == GL_STENCIL_VALUE_MASK) {
      value = {sizeof value, 1, {UINT32_MAX}, false, true};
      return true;
    }
    if (pname != GL_DEPTH_RANGE && pname != GL_ARRAY_BUFFER_BINDING && !index) return false;
    value = {sizeof value, 1, {index.value_or(0) + 1.0}, pname == GL_DEPTH_RANGE, false};
    return true;
  }
  bool SetCapability(tg_enum capability, bool enabled) override {
    asked.push_back(capability);
    if (capability == GL_DEPTH_TEST) depth_test = enabled;
    return capability == GL_DEPTH_TEST;
  }
  std::optional<bool> GetCapability(tg_enum capability) override {
    return capability == GL_DEPTH_TEST ? std::optional(depth_test) : std::nullopt;
  }
  bool SetHint(tg_enum target, tg_enum /*mode*/) override {
    asked.push_back(target);
    return true;
  }
  bool SetLabel(tg_enum identifier, uintptr_t name, const char* label) override {
    if (name == 0) return false;
    labels[{identifier, name}] = label;
    return true;
  }
  const char* GetLabel(tg_enum identifier, uintptr_t name) override {
    return name != 0 ? labels[{identifier, name}].c_str() : nullptr;
  }

  std::vector<tg_enum> asked;
  bool depth_test = false;
  std::map<std::pair<tg_enum, uintptr_t>, std::string> labels;
};

class HostState : public Driver {
 protected:
  const Context& Host(const char* profile, uint32_t flags = 0) {
    const Context& context = Start(profile, {.flags = flags});
    EXPECT_TRUE(context.SetHost(&host_));
    return context;
  }
  Rasteriser& host() { return host_; }

 private:
  Rasteriser host_;
};

TEST_F(HostState, HearsOfJustTheVariablesThatAreNotTexgates) {
  const Context& context = Host("es3.0");
  EXPECT_EQ(Integer(GL_MAX_TEXTURE_SIZE), 16384);
  EXPECT_EQ(Integer(GL_ARRAY_BUFFER_BINDING), 0);
  EXPECT_EQ(Integer(GL_DEPTH_RANGE), INT32_MAX);
  GLfloat real = 0;
  GL(GetFloatv)(GL_DEPTH_RANGE, &real);
  EXPECT_EQ(real, 1);
  GLint64 indexed = 0;
  GL(GetInteger64i_v)(GL_UNIFORM_BUFFER_SIZE, 6, &indexed);
  EXPECT_EQ(indexed, 7);
  ExpectError(GL_NO_ERROR);
  // A variable of a later version is no more texgate's than one that it has never heard of.
  for (const GLenum pname : std::initializer_list<GLenum>{GL_MAX_IMAGE_UNITS, GL_LINE_WIDTH}) {
    EXPECT_EQ(Integer(pname), -1);
    ExpectError(GL_INVALID_ENUM);
    EXPECT_FALSE(context.OwnsPname(pname));
  }
  EXPECT_THAT(host().asked, ElementsAre(GL_DEPTH_RANGE, GL_DEPTH_RANGE, GL_UNIFORM_BUFFER_SIZE,
                                        GL_MAX_IMAGE_UNITS, GL_LINE_WIDTH));
  EXPECT_TRUE(context.OwnsPname(GL_RED_BITS));
  EXPECT_EQ(static_cast<GLuint>(Integer(GL_STENCIL_VALUE_MASK)), UINT32_MAX);
}

TEST_F(HostState, HasTheCapabilitiesThatTexgateDoesNotActOn) {
  const Context& context = Host("es2.0");
  for (const GLenum capability :
       std::initializer_list<GLenum>{GL_BLEND, GL_DEPTH_TEST, GL_CULL_FACE}) {
    GL(Enable)(capability);
    EXPECT_TRUE(GL(IsEnabled)(capability));
    EXPECT_EQ(Integer(capability), GL_TRUE);
    EXPECT_EQ(context.OwnsCapability(capability), capability == GL_BLEND);
  }
  EXPECT_TRUE(host().depth_test);
  GL(Disable)(GL_DEPTH_TEST);
  EXPECT_FALSE(host().depth_test);
  ExpectError(GL_NO_ERROR);
  GL(Enable)(GL_RASTERIZER_DISCARD);
  ExpectError(GL_INVALID_ENUM);

  host().asked.clear();
  GL(Hint)(GL_GENERATE_MIPMAP_HINT, GL_NICEST);
  GL(Hint)(GL_FRAGMENT_SHADER_DERIVATIVE_HINT, GL_NICEST);
  ExpectError(GL_NO_ERROR);
  GL(Hint)(GL_FRAGMENT_SHADER_DERIVATIVE_HINT, GL_NONE);
  ExpectError(GL_INVALID_ENUM);
  context.Lose(GL_UNKNOWN_CONTEXT_RESET);
  GL(Enable)(GL_DEPTH_TEST);
  EXPECT_THAT(host().asked, ElementsAre(GL_FRAGMENT_SHADER_DERIVATIVE_HINT));
}

TEST_F(HostState, SharesTheErrorFlag) {
  const Context& context = Host("es2.0");
  context.RaiseError(GL_INVALID_OPERATION);
  GL(Scissor)(0, 0, -1, 0);
  ExpectError(GL_INVALID_OPERATION);
  GL(Scissor)(0, 0, -1, 0);
  context.RaiseError(GL_INVALID_OPERATION, "no program");
  ExpectError(GL_INVALID_VALUE);
  ExpectError(GL_NO_ERROR);
}

TEST_F(HostState, KeepsTheLabelsOfItsOwnObjects) {
  Host("es3.2");
  GL(ObjectLabel)(GL_PROGRAM, 3, 3, "water");
  GL(ObjectPtrLabel)(this, -1, "fence");
  std::array<char, 3> label = {};
  GLsizei length = 0;
  GL(GetObjectLabel)(GL_PROGRAM, 3, 0, &length, nullptr);
  EXPECT_EQ(length, 3);
  GL(GetObjectPtrLabel)(this, 3, &length, label.data());
  EXPECT_STREQ(label.data(), "fe");
  EXPECT_EQ(length, 2);
  ExpectError(GL_NO_ERROR);
  GL(ObjectLabel)(GL_PROGRAM, 3, -1, std::string(256, 'x').c_str());
  ExpectError(GL_INVALID_VALUE);
  GL(ObjectLabel)(GL_PROGRAM, 0, -1, "none");
  ExpectError(GL_INVALID_VALUE);
  EXPECT_EQ((host().labels[{GL_PROGRAM, 3}]), "wat");
}

void Count(void* handle) { ++*static_cast<int*>(handle); }

TEST_F(HostState, OwnsBuffersThatTransfersGoThrough) {
  static int releases;
  releases = 0;
  const Context& context = Host("es3.2", TG_CONTEXT_HOST_BUFFERS);
  std::array<GLubyte, 8> bytes = {};
  tg_buffer buffer = {sizeof buffer, 8, false, &releases, bytes.data()};
  ASSERT_TRUE(context.DescribeBuffer(4, buffer, Count));
  GL(BindBuffer)(GL_PIXEL_PACK_BUFFER, 4);
  ClearTo(1, 0, 0);
  const auto read_at = [](const char* offset) {
    GL(ReadPixels)(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, const_cast<char*>(offset));
  };
  read_at(reinterpret_cast<const char*>(4));
  EXPECT_THAT(bytes, ElementsAre(0, 0, 0, 0, 255, 0, 0, 255));
  read_at(reinterpret_cast<const char*>(8));
  ExpectError(GL_INVALID_OPERATION);
  buffer.mapped = true;
  ASSERT_TRUE(context.DescribeBuffer(4, buffer, Count));
  read_at(nullptr);
  ExpectError(GL_INVALID_OPERATION);
  EXPECT_EQ(Integer(GL_ARRAY_BUFFER_BINDING), 1);

  GL(BufferData)(GL_PIXEL_PACK_BUFFER, 4, nullptr, GL_STATIC_DRAW);
  ExpectError(GL_INVALID_OPERATION);
  EXPECT_FALSE(GL(UnmapBuffer)(GL_PIXEL_PACK_BUFFER));
  ExpectError(GL_INVALID_OPERATION);

  GL(TexBuffer)(GL_TEXTURE_BUFFER, GL_RGBA8, 4);
  GL(DeleteBuffers)(1, std::array{4U}.data());
  EXPECT_EQ(releases, 0);
  GL(TexBuffer)(GL_TEXTURE_BUFFER, GL_RGBA8, 0);
  EXPECT_EQ(releases, 1);
}

TEST_F(HostState, NeedsNoAddressForABuffer) {
  static tg_pixels seen;
  backend().upload = [](void*, const tg_upload_request* request) {
    seen = *request->pixels;
    return tg_ok();
  };
  const Context& context = Host("es3.0", TG_CONTEXT_HOST_BUFFERS);
  ExpectFailure(context.DescribeBuffer(1, {sizeof(tg_buffer), 64, false, nullptr, nullptr}),
                "a handle or an address");
  ASSERT_TRUE(context.DescribeBuffer(1, {sizeof(tg_buffer), 64, false, &seen, nullptr}));
  GL(TexImage2D)(GL_TEXTURE_2D, 0, GL_RGBA8, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, nullptr);
  GL(BindBuffer)(GL_PIXEL_UNPACK_BUFFER, 1);
  GL(PixelStorei)(GL_UNPACK_SKIP_ROWS, 1);
  GL(TexSubImage2D)
  (GL_TEXTURE_2D, 0, 0, 0, 2, 2, GL_RGBA, GL_UNSIGNED_BYTE, reinterpret_cast<void*>(16));
  ExpectError(GL_NO_ERROR);
  EXPECT_EQ(seen.buffer, &seen);
  EXPECT_EQ(seen.buffer_offset, 24U);
  EXPECT_EQ(seen.data, nullptr);
}

TEST_F(HostState, FindsBuffersThatAreTexgates) {
  const Context& context = Host("es2.0");
  ExpectFailure(context.DescribeBuffer(1, Sized<tg_buffer>()), "TG_CONTEXT_HOST_BUFFERS");
  ExpectFailure(context.FindBuffer(1).has_value(), "no buffer has the name 1");
  GL(BindBuffer)(GL_ARRAY_BUFFER, 1);
  GL(BufferData)(GL_ARRAY_BUFFER, 4, "abc", GL_STATIC_DRAW);
  const tg_buffer found = context.FindBuffer(1).value();
  EXPECT_EQ(found.bytes, 4);
  EXPECT_STREQ(static_cast<const char*>(found.data), "abc");
}

}  // namespace
}  // namespace texgate::host
