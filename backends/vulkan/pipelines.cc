#include "backends/vulkan/pipelines.h"

#include <bit>

#include "backends/vulkan/shaders.h"

namespace texgate::vulkan {
namespace {

constexpr VkShaderStageFlags kStages = VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT;
constexpr VkDescriptorType kImage = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER;
constexpr VkDescriptorType kBuffer = VK_DESCRIPTOR_TYPE_STORAGE_BUFFER;
constexpr size_t kMostDraws = 256;

VkPipelineShaderStageCreateInfo Stage(VkShaderStageFlagBits stage,
                                      const Owned<VkShaderModule>& shader) {
  return {.sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
          .stage = stage,
          .module = shader.get(),
          .pName = "main"};
}

VkPipelineDepthStencilStateCreateInfo Replacing(VkImageAspectFlags aspect) {
  const VkBool32 depth = aspect == VK_IMAGE_ASPECT_DEPTH_BIT;
  const VkStencilOpState replace = {.passOp = VK_STENCIL_OP_REPLACE,
                                    .compareOp = VK_COMPARE_OP_ALWAYS};
  return {.sType = VK_STRUCTURE_TYPE_PIPELINE_DEPTH_STENCIL_STATE_CREATE_INFO,
          .depthTestEnable = depth,
          .depthWriteEnable = depth,
          .depthCompareOp = VK_COMPARE_OP_ALWAYS,
          .stencilTestEnable = aspect == VK_IMAGE_ASPECT_STENCIL_BIT,
          .front = replace,
          .back = replace};
}

}  // namespace

Pipelines::Pipelines(const Device& device) : device_(device) {
  const Functions& vk = device.vk();
  nearest_ = device.Make(vk.CreateSampler, vk.DestroySampler,
                         VkSamplerCreateInfo{.sType = VK_STRUCTURE_TYPE_SAMPLER_CREATE_INFO});
  const std::array<VkDescriptorSetLayoutBinding, 2> bindings = {
      {{0, kImage, 1, kStages, nullptr}, {1, kBuffer, 1, kStages, nullptr}}};
  set_layout_ = device.Make(
      vk.CreateDescriptorSetLayout, vk.DestroyDescriptorSetLayout,
      VkDescriptorSetLayoutCreateInfo{.sType = VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO,
                                      .bindingCount = bindings.size(),
                                      .pBindings = bindings.data()});
  VkDescriptorSetLayout set_layout = set_layout_.get();
  const VkPushConstantRange constants = {kStages, 0, kMostConstantBytes};
  layout_ =
      device.Make(vk.CreatePipelineLayout, vk.DestroyPipelineLayout,
                  VkPipelineLayoutCreateInfo{.sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
                                             .setLayoutCount = 1,
                                             .pSetLayouts = &set_layout,
                                             .pushConstantRangeCount = 1,
                                             .pPushConstantRanges = &constants});
}

VkRenderPass Pipelines::RenderPass(const Attachment& attachment) {
  Owned<VkRenderPass>& pass = render_passes_[{attachment.format, attachment.samples}];
  if (pass.get() != VK_NULL_HANDLE) return pass.get();
  // Its zeros load and store every aspect.
  const VkAttachmentDescription description = {
      .format = attachment.format,
      .samples = static_cast<VkSampleCountFlagBits>(attachment.samples),
      .initialLayout = VK_IMAGE_LAYOUT_GENERAL,
      .finalLayout = VK_IMAGE_LAYOUT_GENERAL};
  const VkAttachmentReference reference = {0, VK_IMAGE_LAYOUT_GENERAL};
  const VkSubpassDescription subpass = {
      .colorAttachmentCount = attachment.color ? 1U : 0U,
      .pColorAttachments = &reference,
      .pDepthStencilAttachment = attachment.color ? nullptr : &reference};
  pass = device_.Make(device_.vk().CreateRenderPass, device_.vk().DestroyRenderPass,
                      VkRenderPassCreateInfo{.sType = VK_STRUCTURE_TYPE_RENDER_PASS_CREATE_INFO,
                                             .attachmentCount = 1,
                                             .pAttachments = &description,
                                             .subpassCount = 1,
                                             .pSubpasses = &subpass});
  return pass.get();
}

Owned<VkShaderModule> Pipelines::Module(const std::string& name) const {
  const std::span<const uint32_t> code = ShaderCode(name);
  return device_.Make(device_.vk().CreateShaderModule, device_.vk().DestroyShaderModule,
                      VkShaderModuleCreateInfo{.sType = VK_STRUCTURE_TYPE_SHADER_MODULE_CREATE_INFO,
                                               .codeSize = code.size_bytes(),
                                               .pCode = code.data()});
}

Owned<VkPipeline> Pipelines::MakeDraw(const Attachment& attachment, const DrawState& state) {
  const Owned<VkShaderModule> vertex = Module("cover");
  const Owned<VkShaderModule> fragment = Module(state.shader);
  const std::array stages = {Stage(VK_SHADER_STAGE_VERTEX_BIT, vertex),
                             Stage(VK_SHADER_STAGE_FRAGMENT_BIT, fragment)};
  const VkPipelineVertexInputStateCreateInfo input = {
      .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO};
  const VkPipelineInputAssemblyStateCreateInfo assembly = {
      .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
      .topology = VK_PRIMITIVE_TOPOLOGY_TRIANGLE_STRIP};
  const VkPipelineViewportStateCreateInfo viewport = {
      .sType = VK_STRUCTURE_TYPE_PIPELINE_VIEWPORT_STATE_CREATE_INFO,
      .viewportCount = 1,
      .scissorCount = 1};
  const VkPipelineRasterizationStateCreateInfo raster = {
      .sType = VK_STRUCTURE_TYPE_PIPELINE_RASTERIZATION_STATE_CREATE_INFO, .lineWidth = 1};
  const VkPipelineMultisampleStateCreateInfo multisample = {
      .sType = VK_STRUCTURE_TYPE_PIPELINE_MULTISAMPLE_STATE_CREATE_INFO,
      .rasterizationSamples = static_cast<VkSampleCountFlagBits>(attachment.samples)};
  const VkPipelineDepthStencilStateCreateInfo depth_stencil = Replacing(state.aspect);
  const VkPipelineColorBlendStateCreateInfo blend = {
      .sType = VK_STRUCTURE_TYPE_PIPELINE_COLOR_BLEND_STATE_CREATE_INFO,
      .attachmentCount = attachment.color ? 1U : 0U,
      .pAttachments = &state.blend};
  constexpr std::array kDynamic = {
      VK_DYNAMIC_STATE_VIEWPORT, VK_DYNAMIC_STATE_SCISSOR, VK_DYNAMIC_STATE_BLEND_CONSTANTS,
      VK_DYNAMIC_STATE_STENCIL_WRITE_MASK, VK_DYNAMIC_STATE_STENCIL_REFERENCE};
  const VkPipelineDynamicStateCreateInfo dynamic = {
      .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
      .dynamicStateCount = kDynamic.size(),
      .pDynamicStates = kDynamic.data()};
  const VkGraphicsPipelineCreateInfo info = {
      .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
      .stageCount = stages.size(),
      .pStages = stages.data(),
      .pVertexInputState = &input,
      .pInputAssemblyState = &assembly,
      .pViewportState = &viewport,
      .pRasterizationState = &raster,
      .pMultisampleState = &multisample,
      .pDepthStencilState = &depth_stencil,
      .pColorBlendState = &blend,
      .pDynamicState = &dynamic,
      .layout = layout_.get(),
      .renderPass = RenderPass(attachment)};
  VkPipeline pipeline = VK_NULL_HANDLE;
  Check(device_.vk().CreateGraphicsPipelines(device_.handle(), VK_NULL_HANDLE, 1, &info, nullptr,
                                             &pipeline));
  return {device_.handle(), pipeline, device_.vk().DestroyPipeline};
}

void Pipelines::BindDraw(Commands& commands, const Attachment& attachment, const DrawState& state,
                         const Inputs& inputs) {
  Owned<VkPipeline>& pipeline =
      draws_[{state.shader, state.aspect, std::bit_cast<BlendWords>(state.blend), attachment.format,
              attachment.samples}];
  if (pipeline.get() == VK_NULL_HANDLE) pipeline = MakeDraw(attachment, state);
  Bind(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline.get(), inputs);
}

void Pipelines::Dispatch(Commands& commands, const std::string& shader, const Inputs& inputs) {
  const Functions& vk = device_.vk();
  Owned<VkPipeline>& pipeline = dispatches_[shader];
  if (pipeline.get() == VK_NULL_HANDLE) {
    const Owned<VkShaderModule> code = Module(shader);
    const VkComputePipelineCreateInfo info = {
        .sType = VK_STRUCTURE_TYPE_COMPUTE_PIPELINE_CREATE_INFO,
        .stage = Stage(VK_SHADER_STAGE_COMPUTE_BIT, code),
        .layout = layout_.get()};
    VkPipeline handle = VK_NULL_HANDLE;
    Check(vk.CreateComputePipelines(device_.handle(), VK_NULL_HANDLE, 1, &info, nullptr, &handle));
    pipeline = {device_.handle(), handle, vk.DestroyPipeline};
  }
  Bind(commands, VK_PIPELINE_BIND_POINT_COMPUTE, pipeline.get(), inputs);
  vk.CmdDispatch(commands.handle(), 1, 1, 1);
  commands.Barrier();
}

void Pipelines::Bind(Commands& commands, VkPipelineBindPoint point, VkPipeline pipeline,
                     const Inputs& inputs) const {
  const Functions& vk = device_.vk();
  vk.CmdBindPipeline(commands.handle(), point, pipeline);
  if (!inputs.constants.empty()) {
    vk.CmdPushConstants(commands.handle(), layout_.get(), kStages, 0,
                        static_cast<uint32_t>(inputs.constants.size()), inputs.constants.data());
  }
  if (inputs.image == VK_NULL_HANDLE) return;

  constexpr std::array<VkDescriptorPoolSize, 2> kSizes = {{{kImage, 1}, {kBuffer, 1}}};
  VkDescriptorPool pool = commands.Keep(device_.Make(
      vk.CreateDescriptorPool, vk.DestroyDescriptorPool,
      VkDescriptorPoolCreateInfo{.sType = VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_CREATE_INFO,
                                 .maxSets = 1,
                                 .poolSizeCount = kSizes.size(),
                                 .pPoolSizes = kSizes.data()}));
  VkDescriptorSetLayout set_layout = set_layout_.get();
  const VkDescriptorSetAllocateInfo info = {.sType = VK_STRUCTURE_TYPE_DESCRIPTOR_SET_ALLOCATE_INFO,
                                            .descriptorPool = pool,
                                            .descriptorSetCount = 1,
                                            .pSetLayouts = &set_layout};
  VkDescriptorSet set = VK_NULL_HANDLE;
  Check(vk.AllocateDescriptorSets(device_.handle(), &info, &set));

  const VkDescriptorImageInfo image = {
      inputs.sampler != VK_NULL_HANDLE ? inputs.sampler : nearest_.get(), inputs.image,
      VK_IMAGE_LAYOUT_GENERAL};
  const VkDescriptorBufferInfo buffer = {inputs.buffer, 0, VK_WHOLE_SIZE};
  constexpr VkStructureType kWrite = VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET;
  const std::array<VkWriteDescriptorSet, 2> writes = {{
      {.sType = kWrite,
       .dstSet = set,
       .dstBinding = 0,
       .descriptorCount = 1,
       .descriptorType = kImage,
       .pImageInfo = &image},
      {.sType = kWrite,
       .dstSet = set,
       .dstBinding = 1,
       .descriptorCount = 1,
       .descriptorType = kBuffer,
       .pBufferInfo = &buffer},
  }};
  vk.UpdateDescriptorSets(device_.handle(), inputs.buffer != VK_NULL_HANDLE ? 2 : 1, writes.data(),
                          0, nullptr);
  vk.CmdBindDescriptorSets(commands.handle(), point, layout_.get(), 0, 1, &set, 0, nullptr);
}

void Pipelines::Trim() {
  if (draws_.size() > kMostDraws) draws_.clear();
}

}  // namespace texgate::vulkan
