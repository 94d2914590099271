import { type Animator, animatorOf } from "../../animation/animator.js";
import { childrenOfClass, Clip, clipsOf, registerClip } from "../../animation/clip.js";
import { DEFAULT_FADE_SECONDS, Track } from "../../animation/track.js";
import { cloneTree } from "../../objects/copying.js";
import { type ClassDeclaration, method, type MethodDeclaration } from "../../objects/declarations.js";
import { createInstance, Instance } from "../../objects/instance.js";

const playbacks = new WeakMap<Instance, { readonly track: Track; readonly animator: Animator }>();
const trackOf = (self: Instance): Track => playbacks.get(self)?.track as Track;

/** One NaN would spoil every joint that the track touches. */
function finite(name: string, value: number): number {
  if (!Number.isFinite(value)) throw new Error(`${name} must be a finite number`);
  return value;
}

function loadAnimation(self: Instance, animation: Instance): Instance {
  const { world } = self;
  const id = animation.get<string>("AnimationId");
  if (id === "") throw new Error("LoadAnimation needs an Animation whose AnimationId is not empty");
  const clip = clipsOf(world).get(id);
  if (clip === undefined) world.warn(`the animation "${id}" is not registered, so its track is empty`);
  const instance = new Instance(world, "AnimationTrack");
  playbacks.set(instance, { track: new Track(instance, clip ?? new Clip()), animator: animatorOf(self) });
  instance.write("Name", animation.name);
  instance.write("Animation", animation);
  instance.write("Looped", clip?.isLooped ?? false);
  if (clip?.priority !== undefined) instance.write("Priority", clip.priority);
  return instance;
}

function play(self: Instance, fadeSeconds: number = DEFAULT_FADE_SECONDS, weight: number = 1, speed: number = 1): void {
  const { track, animator } = playbacks.get(self) as { track: Track; animator: Animator };
  track.play(finite("fadeTime", fadeSeconds), finite("weight", weight), finite("speed", speed));
  animator.activate(track);
  animator.instance.fire("AnimationPlayed", self);
  animator.instance.parent?.fire("AnimationPlayed", self);
}

function timeOfKeyframe(self: Instance, name: string): number {
  const cue = trackOf(self).clip.cues.find((candidate) => candidate.name === name);
  if (cue === undefined) throw new Error(`the animation has no keyframe named "${name}"`);
  return cue.time;
}

function playingTracks(animator: Instance | undefined): Instance[] {
  const tracks = animator === undefined ? [] : [...animatorOf(animator).tracks];
  return tracks.filter((track) => track.isPlaying).map((track) => track.instance);
}

function applyJointVelocities(self: Instance, list: object): void {
  const joints: unknown[] = list instanceof Map ? [...list.values()] : Object.values(list);
  if (!joints.every((joint): joint is Instance => joint instanceof Instance && joint.isA("Motor6D"))) {
    throw new Error("ApplyJointVelocities takes an array of Motor6Ds");
  }
  animatorOf(self).applyVelocities(joints);
}

function sequenceById(self: Instance, id: string): Instance | undefined {
  const source = clipsOf(self.world).get(id)?.source;
  if (source === undefined) throw new Error(`the animation "${id}" is not registered`);
  return cloneTree(source);
}

/** The `Add…`, `Remove…` and `Get…s` methods of a container. Adding and removing accept any object. */
function container(noun: string, className: string): Record<string, MethodDeclaration> {
  return {
    [`Add${noun}`]: method(["Instance"], (self, child: Instance) => child.moveTo(self)),
    [`Remove${noun}`]: method(["Instance"], (_, child: Instance) => child.moveTo(undefined)),
    [`Get${noun}s`]: method([], (self) => childrenOfClass(self, className)),
  };
}

/** What a humanoid and an animation controller pass on to their animator. */
export const ANIMATOR_PROXY: Readonly<Record<string, MethodDeclaration>> = {
  LoadAnimation: method(["Animation"], (self, animation: Instance) => {
    const animator = childrenOfClass(self, "Animator")[0] ?? createInstance(self.world, "Animator", { Parent: self });
    return loadAnimation(animator, animation);
  }),
  GetPlayingAnimationTracks: method([], (self) => playingTracks(childrenOfClass(self, "Animator")[0])),
};

const register = method(["KeyframeSequence"], (_, sequence: Instance) => registerClip(sequence));
const fetch = method(["string"], sequenceById);

export const ANIMATION_CLASSES: readonly ClassDeclaration[] = [
  {
    name: "AnimationClip",
    creatable: false,
    properties: {
      Loop: { type: "boolean", default: true },
      Priority: { type: "Enum.AnimationPriority", default: "Action" },
    },
  },
  {
    name: "KeyframeSequence",
    base: "AnimationClip",
    properties: { AuthoredHipHeight: { type: "number", default: 1.35 } },
    methods: container("Keyframe", "Keyframe"),
  },
  {
    name: "Keyframe",
    properties: {
      Time: { type: "number", set: (self, time: number) => self.write("Time", Math.max(0, finite("Time", time))) },
    },
    methods: { ...container("Pose", "Pose"), ...container("Marker", "KeyframeMarker") },
  },
  { name: "KeyframeMarker", properties: { Value: { type: "bytes" } } },
  {
    name: "PoseBase",
    creatable: false,
    properties: {
      Weight: { type: "number", default: 1 },
      EasingStyle: { type: "Enum.PoseEasingStyle" },
      EasingDirection: { type: "Enum.PoseEasingDirection" },
    },
  },
  {
    name: "Pose",
    base: "PoseBase",
    properties: { CFrame: { type: "CFrame" }, MaskWeight: { type: "number" } },
    methods: container("SubPose", "Pose"),
  },
  { name: "Animation", properties: { AnimationId: { type: "string" } } },
  {
    name: "KeyframeSequenceProvider",
    service: true,
    methods: {
      RegisterKeyframeSequence: register,
      RegisterActiveKeyframeSequence: register,
      GetKeyframeSequenceAsync: fetch,
      GetKeyframeSequence: fetch,
    },
  },
  {
    name: "AnimationClipProvider",
    service: true,
    methods: { RegisterAnimationClip: register, GetAnimationClipAsync: fetch },
  },
  { name: "AnimationController", methods: ANIMATOR_PROXY, events: ["AnimationPlayed"] },
  {
    name: "Animator",
    methods: {
      LoadAnimation: method(["Animation"], loadAnimation),
      GetPlayingAnimationTracks: method([], playingTracks),
      ApplyJointVelocities: method(["table"], applyJointVelocities),
      StepAnimations: method(["number"], (self, seconds: number) => {
        if (finite("deltaTime", seconds) < 0) throw new Error("deltaTime must not be negative");
        animatorOf(self).update(seconds);
      }),
    },
    events: ["AnimationPlayed"],
  },
  {
    name: "AnimationTrack",
    creatable: false,
    properties: {
      Animation: { type: "Animation", readOnly: true },
      IsPlaying: { type: "boolean", readOnly: true },
      Length: { type: "number", get: (self) => trackOf(self).clip.length },
      Looped: { type: "boolean" },
      Priority: { type: "Enum.AnimationPriority" },
      Speed: { type: "number", readOnly: true, default: 1 },
      TimePosition: {
        type: "number",
        get: (self) => trackOf(self).position,
        set(self, position: number) {
          finite("TimePosition", position);
          if (trackOf(self).isPlaying) trackOf(self).seek(position);
        },
      },
      WeightCurrent: { type: "number", get: (self) => trackOf(self).weight },
      WeightTarget: { type: "number", readOnly: true, default: 1 },
    },
    methods: {
      Play: method(["number?", "number?", "number?"], play),
      Stop: method(["number?"], (self, fadeSeconds: number = DEFAULT_FADE_SECONDS) =>
        trackOf(self).stop(finite("fadeTime", fadeSeconds)),
      ),
      AdjustSpeed: method(["number?"], (self, speed: number = 1) => self.write("Speed", finite("speed", speed))),
      AdjustWeight: method(
        ["number?", "number?"],
        (self, weight: number = 1, fadeSeconds: number = DEFAULT_FADE_SECONDS) =>
          trackOf(self).fadeTo(finite("weight", weight), finite("fadeTime", fadeSeconds)),
      ),
      GetMarkerReachedSignal: method(["string"], (self, name: string) => self.signal(`marker ${name}`)),
      GetTimeOfKeyframe: method(["string"], timeOfKeyframe),
    },
    events: ["DidLoop", "Ended", "KeyframeReached", "Stopped"],
  },
];
