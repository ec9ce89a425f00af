#include "backends/vulkan/pass.h"

#include <array>

namespace texgate::vulkan {

Pass::Pass(Commands& commands, Pipelines& pipelines, const Region& target, VkFormat format)
    : commands_(commands),
      pipelines_(pipelines),
      attachment_{format != VK_FORMAT_UNDEFINED ? format : target.format().image,
                  target.shape().samples, target.format().is_color()},
      area_{{target.box.offset.x, target.box.offset.y},
            {Unsigned(target.box.extent.width), Unsigned(target.box.extent.height)}} {
  const Functions& vk = commands.vk();
  const VkImageUsageFlags usage = attachment_.color ? VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT
                                                    : VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT;
  VkImageView view = commands.NewView(
      target, {.format = attachment_.format, .aspects = target.format().aspects, .usage = usage});
  const Extent size = target.shape().LevelExtent(target.level);
  VkRenderPass pass = pipelines.RenderPass(attachment_);
  VkFramebuffer framebuffer = commands.Keep(commands.device().Make(
      vk.CreateFramebuffer, vk.DestroyFramebuffer,
      VkFramebufferCreateInfo{.sType = VK_STRUCTURE_TYPE_FRAMEBUFFER_CREATE_INFO,
                              .renderPass = pass,
                              .attachmentCount = 1,
                              .pAttachments = &view,
                              .width = Unsigned(size.width),
                              .height = Unsigned(size.height),
                              .layers = 1}));
  const VkRenderPassBeginInfo begin = {.sType = VK_STRUCTURE_TYPE_RENDER_PASS_BEGIN_INFO,
                                       .renderPass = pass,
                                       .framebuffer = framebuffer,
                                       .renderArea = area_};
  vk.CmdBeginRenderPass(commands.handle(), &begin, VK_SUBPASS_CONTENTS_INLINE);
  const VkViewport viewport = {
      0, 0, static_cast<float>(size.width), static_cast<float>(size.height), 0, 1};
  vk.CmdSetViewport(commands.handle(), 0, 1, &viewport);
  vk.CmdSetScissor(commands.handle(), 0, 1, &area_);
}

void Pass::Clear(VkImageAspectFlags aspect, const VkClearValue& value) {
  const VkClearAttachment attachment = {aspect, 0, value};
  const VkClearRect rect = {area_, 0, 1};
  commands_.vk().CmdClearAttachments(commands_.handle(), 1, &attachment, 1, &rect);
}

void Pass::SetStencil(uint32_t value, uint32_t mask) {
  commands_.vk().CmdSetStencilReference(commands_.handle(), VK_STENCIL_FACE_FRONT_AND_BACK, value);
  commands_.vk().CmdSetStencilWriteMask(commands_.handle(), VK_STENCIL_FACE_FRONT_AND_BACK, mask);
}

void Pass::SetBlendColor(const std::array<float, 4>& color) {
  commands_.vk().CmdSetBlendConstants(commands_.handle(), color.data());
}

void Pass::Draw(const DrawState& state, const Inputs& inputs) {
  pipelines_.BindDraw(commands_, attachment_, state, inputs);
  commands_.vk().CmdDraw(commands_.handle(), 4, 1, 0, 0);
}

void Pass::End() {
  commands_.vk().CmdEndRenderPass(commands_.handle());
  commands_.Barrier();
}

}  // namespace texgate::vulkan
