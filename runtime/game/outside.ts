export interface OutsideEntities {
  JObject: { readonly kind: "JObject" };
}
