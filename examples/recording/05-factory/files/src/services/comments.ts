import { db } from '../db/client.ts';
import { comments } from '../db/schema.ts';

type Comment = typeof comments.$inferSelect;

/** The caller makes sure that the ticket and the author belong to the workspace. */
export function createComment(input: Omit<Comment, 'id' | 'createdAt'>): Promise<Comment> {
  return db.insert(comments).values(input).returning().get();
}
