/** What PHP tells the Library screen. See screen/page.php. */
export interface LibrarySettings {
	capabilities: {
		createPosts: boolean;
		publishPosts: boolean;
		uploadFiles: boolean;
	};
	/** False where WordPress is set to delete posts at once. */
	hasTrash: boolean;
	exportUrl: string;
	urls: {
		home: string;
		newReview: string;
		editPost: string;
	};
}

declare global {
	interface Window {
		flyleafLibrary?: LibrarySettings;
	}
}

/** Away from the Library screen, nothing is allowed. */
export const settings: LibrarySettings = window.flyleafLibrary ?? {
	capabilities: {
		createPosts: false,
		publishPosts: false,
		uploadFiles: false,
	},
	hasTrash: false,
	exportUrl: '',
	urls: { home: '', newReview: '', editPost: '' },
};
