// The end of objects. Whether by `destroy`, `rename` or `namespace delete`, it comes down to that of the namespace.
import { isAbrupt, type Outcome } from "../completion";
import { andThen } from "../evaluation/suspension";
import { reportBackgroundError } from "../events/background-errors";
import type { Interp } from "../interp";
import { deleteCommand } from "../namespaces/command-table";
import { runLink } from "./call";
import { destructorChain } from "./chains";
import type { TclClass, TclObject } from "./model";

function runDestructors(interp: Interp, object: TclObject): Outcome {
  if (object.hasRunDestructor) return "";
  object.hasRunDestructor = true;
  const chain = destructorChain(object);
  return chain.links.length === 0 ? "" : runLink(interp, object, chain, 0, [], 0);
}

/** The method `destroy`: the one way in which a destructor may yield, and its error reaches the caller. */
export function destroy(interp: Interp, object: TclObject): Outcome {
  return andThen(runDestructors(interp, object), (outcome) => {
    if (!object.command.deleted) deleteCommand(interp, object.command);
    return outcome;
  });
}

function isRoot({ asClass, system }: TclObject): boolean {
  return asClass === system.rootClass || asClass === system.classOfClasses;
}

/** The newest first. A destructor may add further members. */
function deleteAll<Member>(interp: Interp, members: Set<Member>, objectOf: (member: Member) => TclObject): void {
  while (members.size > 0) {
    for (const member of [...members].reverse()) {
      if (!members.has(member)) continue;
      const object = objectOf(member);
      if (!object.isDying && !isRoot(object)) deleteCommand(interp, object.command);
      members.delete(member);
    }
  }
}

/** Deletes the classes and objects that cannot be without a class. */
export function deleteDependents(interp: Interp, tclClass: TclClass): void {
  deleteAll(interp, tclClass.mixers, (mixer) => mixer.object);
  deleteAll(interp, tclClass.subclasses, (subclass) => subclass.object);
  deleteAll(interp, tclClass.instances, (instance) => instance);
}

/** Takes a class out of the lists of those that it builds on. */
export function detachClass(tclClass: TclClass): void {
  for (const superclass of tclClass.superclasses) superclass.subclasses.delete(tclClass);
  for (const mixin of tclClass.mixins) mixin.mixers.delete(tclClass);
}

/** Called as the object's namespace is deleted, while its variables are still there. */
export function endObject(interp: Interp, object: TclObject): void {
  object.isDying = true;
  if (object.asClass !== undefined) deleteDependents(interp, object.asClass);
  const isDue = !object.hasRunDestructor && !interp.deleted;
  const outcome = isDue ? interp.complete(() => runDestructors(interp, object)) : "";
  if (!object.command.deleted) deleteCommand(interp, object.command);
  if (!object.myCommand.deleted) deleteCommand(interp, object.myCommand);
  object.class.instances.delete(object);
  for (const mixin of object.mixins) mixin.instances.delete(object);
  if (object.asClass !== undefined) endClass(interp, object.asClass);
  object.isDead = true;
  object.name = "";
  if (isAbrupt(outcome)) reportBackgroundError(interp, outcome);
}

/** Neither of the two root classes outlives the other. */
function endClass(interp: Interp, tclClass: TclClass): void {
  detachClass(tclClass);
  if (!isRoot(tclClass.object)) return;
  const { rootClass, classOfClasses } = tclClass.object.system;
  for (const { object } of [rootClass, classOfClasses]) if (!object.isDying) deleteCommand(interp, object.command);
}
