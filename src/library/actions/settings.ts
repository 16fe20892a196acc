/** What PHP tells the Library screen. See screen/page.php. */
export interface LibrarySettings {
	userId: number;
	capabilities: {
		createPosts: boolean;
		publishPosts: boolean;
		editOthersPosts: boolean;
		uploadFiles: boolean;
	};
	/** False where WordPress is set to delete posts at once. */
	hasTrash: boolean;
	exportUrl: string;
	urls: {
		home: string;
		library: string;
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
	userId: 0,
	capabilities: {
		createPosts: false,
		publishPosts: false,
		editOthersPosts: false,
		uploadFiles: false,
	},
	hasTrash: false,
	exportUrl: '',
	urls: { home: '', library: '', newReview: '', editPost: '' },
};
