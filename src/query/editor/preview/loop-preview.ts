import { mergeQuery } from '../attributes';
import { contextPostId } from './page-loops';
import type { Loop, LoopContext, Select } from './page-loops';
import { getPreviewTotal, type PreviewQuery } from './posts';
import { buildPreviewQuery } from './preview-query';
import { getSample, samplePreset } from './sample';

/** The block context in which a loop passes its preview to the blocks inside it. */
export const PREVIEW_CONTEXT = 'flyleaf/loopPreview';

export interface LoopPreview {
	/** Undefined while a sample is loading. */
	query?: PreviewQuery;
	/** How many posts it finds, once that is known. */
	total?: number;
	/** Whether the site leaves the loop out for having no posts. */
	isHidden?: boolean;
	isOnePage?: boolean;
	samplePostId?: number;
}

export function getLoopPreview(
	select: Select,
	loop: Loop,
	context: LoopContext
): LoopPreview {
	const preset = samplePreset( loop.query, context );
	const sample = preset ? getSample( select, preset ) : { query: {} };
	if ( ! sample.query ) {
		return {};
	}

	const query = mergeQuery(
		buildPreviewQuery( select, loop, context ),
		sample.query
	);
	const total = getPreviewTotal(
		select,
		query,
		sample.postId ?? contextPostId( context )
	);

	return {
		query,
		total,
		isHidden: loop.settings.hideWhenEmpty && total === 0,
		isOnePage: total !== undefined && total <= Number( query.perPage ),
		// An archive's loop has no current post on the site.
		samplePostId: loop.query.inherit ? undefined : sample.postId,
	};
}
