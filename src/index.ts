// Importing a package registers its stages, so that `load` can find them.
export * from "@errant/azure-mvad";
export * from "@errant/core";
export * from "@errant/isolation-forest";
export * from "@errant/mlflow";
export * from "@errant/report";
export * from "@errant/stages";
